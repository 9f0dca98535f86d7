# TS 23.078 4.6.2.2 and 4.6.1.2.
caravan: 1
title: Each report gives the time since answer
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 20s}, continue]
      - when: {applyChargingReport: {legActive: true}}
        send: [applyCharging: {maxCallPeriodDuration: 20s}]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 45s
  - alice: hang-up
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 20s, legActive: true}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 40s, legActive: true}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 45s, legActive: false}}
  - {count: applyChargingReport, times: 3}
