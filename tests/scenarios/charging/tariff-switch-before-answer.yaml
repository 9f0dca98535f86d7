# TS 23.078 4.6.2.2 and 4.6.1.2.
caravan: 1
title: After a tariff switch while it rings, time still counts from answer
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 1m, tariffSwitchInterval: 2s}, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 30s
  - bob: hang-up
expect:
  - in-order:
      - {applyChargingReport: {tariffSwitchInterval: null, timeSinceTariffSwitch: 30s, timeIfNoTariffSwitch: null}}
