# TS 23.078 4.2.2.
caravan: 1
title: An outstanding charging report keeps a monitor relationship
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 1m}, continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {relationship: monitor, at: 0s}
      - applyChargingReport
      - {relationship: none, at: 5s}
