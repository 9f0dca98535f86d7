# TS 23.078 4.5.7.1.2 leaves this open.
caravan: 1
title: A period shorter than the warning time gets its tone at once
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 20s, tone: true}, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 5s
expect:
  - in-order:
      - {party: alice, hears: tone, at: 5s}
