# TS 23.078 4.6.2.2 and 4.6.1.2.
caravan: 1
title: Talk time counts from answer
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 1m, partyToCharge: 2}, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 12s500ms
  - bob: hang-up
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 12.5s, legActive: false, partyToCharge: 2}}
  - {count: applyChargingReport, times: 1}
