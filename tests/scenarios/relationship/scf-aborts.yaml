# TS 23.078 4.3.1.4.
caravan: 1
title: An abort from the gsmSCF leads to the default call handling
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: quit, default: continue}}}
  bob: {msisdn: +447700900102, t-csi: quit}
services:
  quit:
    key: 1
    rules:
      - when: initialDP
        send: [abort]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {name: abort, to: msc-alice}
      - {name: abort, to: gmsc}
      - {node: gmsc, point: T_Exception}
      - {party: alice, state: idle, at: 0s}
  - never: {party: bob, state: ringing}
