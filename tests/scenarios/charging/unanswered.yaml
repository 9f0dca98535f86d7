# TS 23.078 4.6.1.2.2.
caravan: 1
title: An unanswered call reports no time
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 10s}, continue]
steps:
  - alice: {dial: bob}
  - wait: 30s
  - alice: hang-up
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 0s, legActive: false}, at: 30s}
  - never: {timer: Tcp}
