# TS 23.078 4.5.7.1.
caravan: 1
title: Apply Charging is refused while a report is outstanding
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 20s}, continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 1m}]}
  - wait: 15s
expect:
  - in-order:
      - {applyCharging.error: {error: taskRefused}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 20s}}
