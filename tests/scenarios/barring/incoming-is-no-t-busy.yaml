# TS 23.018 7.2.2.
caravan: 1
title: Incoming barring does not trigger at T_Busy
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: {tBusy: {service: pass}}, barring: [incoming]}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 21}
  - never: initialDP
