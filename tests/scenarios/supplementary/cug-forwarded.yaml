# TS 23.085, and TS 23.078 4.6.1.8.2.
caravan: 1
title: A forwarded call stays in its group
subscribers:
  alice:
    msisdn: +447700900101
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob:
    msisdn: +447700900102
    o-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
    forward: {busy: carol}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - {initialDP: {cug-Interlock: 0044000a}, from: msc-bob}
      - {sendRoutingInfo.error: {error: cug-Reject}}
  - never: {party: carol, state: ringing}
