# TS 23.078 4.2.1.2.1.
caravan: 1
title: An inhibiting forwarding criterion triggers only for her own calls
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    forward: {unconditional: carol}
    o-csi: {collectedInfo: {service: pass, forwarding: inhibiting}}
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
      - {name: initialDP, from: msc-bob}
      - {node: gmsc, csi: O-CSI, triggered: false}
      - {party: carol, state: ringing}
  - {count: initialDP, times: 1}
