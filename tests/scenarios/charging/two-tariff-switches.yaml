# TS 23.078 4.6.2.2 and 4.6.1.2.
caravan: 1
title: The second tariff switch is reported from the first
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 20s, tariffSwitchInterval: 15s}, continue]
      - when: {applyChargingReport: {legActive: true}}
        send: [applyCharging: {maxCallPeriodDuration: 1m, tariffSwitchInterval: 4s}]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 30s
  - bob: hang-up
expect:
  - in-order:
      - {applyChargingReport: {tariffSwitchInterval: 10s, timeSinceTariffSwitch: 10s}}
      - {applyChargingReport: {tariffSwitchInterval: 14s, timeSinceTariffSwitch: 6s}}
