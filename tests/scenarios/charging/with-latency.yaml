# TS 23.078 4.5.7.1.1, DELTA.
caravan: 1
title: Latency does not stretch the periods of a call
networks:
  home: {latency: 200ms}
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 10s}, continue]
      - when: applyChargingReport
        send: [applyCharging: {maxCallPeriodDuration: 10s}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 35s
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 10s}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 20s}}
      - {applyChargingReport: {timeIfNoTariffSwitch: 30s}}
