# TS 23.078 4.5.7.1.1, DELTA.
caravan: 1
title: The wait for the next Apply Charging counts against its period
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
        after: 3s
        send: [applyCharging: {maxCallPeriodDuration: 20s}]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 41s
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 20s}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 40s}, at: 45s}
