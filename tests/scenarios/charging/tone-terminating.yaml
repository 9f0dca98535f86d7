# TS 23.078 4.6.2.2.2.
caravan: 1
title: In a terminating call the called subscriber hears the tone
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 50s, tone: true}, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 40s
expect:
  - in-order:
      - {party: bob, hears: tone, at: 25s}
  - never: {party: alice, hears: tone}
