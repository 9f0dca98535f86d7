# TS 23.078 4.2.1.2.1.
caravan: 1
title: An enabling forwarding criterion triggers only for forwarded calls
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    forward: {unconditional: carol}
    o-csi: {collectedInfo: {service: pass, forwarding: enabling}}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: {dial: 55}
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: msc-bob, csi: O-CSI, triggered: false}
      - {initialDP: {calledPartyNumber: carol}, from: gmsc}
  - {count: initialDP, times: 1}
