# TS 23.078 4.5.3.1.1.
caravan: 1
title: Release Call at a TDP gives the caller its cause
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: bar}
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {REL: {cause: 21}, from: gmsc}
      - {party: alice, state: idle, cause: 21}
  - never: provideRoamingNumber
