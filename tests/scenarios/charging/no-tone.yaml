# TS 23.078 4.6.2.2.2.
caravan: 1
title: No tone is played unless it is asked for
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 50s}, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 50s
expect:
  - in-order:
      - applyChargingReport
  - never: {hears: tone}
