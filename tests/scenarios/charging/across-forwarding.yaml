# TS 23.078 4.5.4.1.1 and 4.6.1.2.
caravan: 1
title: Call forwarding leaves a terminating service's grant in place
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: meter, forward: {busy: carol}}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 1m}, continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - carol: answer
  - wait: 9s
  - carol: hang-up
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 9s}}
  - {count: applyChargingReport, times: 1}
