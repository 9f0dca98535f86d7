# TS 23.078 4.2.1.2.5, table 4.1.
caravan: 1
title: Not reachable is cause 20 for the criteria of a VT-CSI
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    forward: {not-reachable: carol}
    vt-csi: {tBusy: {service: pass, causes: [20]}}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: lose-coverage
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {initialDP: {cause: 20, callForwardingSS-Pending: true, calledPartyNumber: bob}, from: msc-bob}
      - {party: carol, state: ringing}
