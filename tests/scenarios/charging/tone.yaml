# TS 23.078 4.5.7.1.2 and 4.6.2.2.2.
caravan: 1
title: The caller hears a tone 30 seconds before the time is up
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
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
      - {party: alice, hears: tone, at: 25s}
      - {party: alice, state: talking, hears: null, at: 26s}
  - never: {party: bob, hears: tone}
