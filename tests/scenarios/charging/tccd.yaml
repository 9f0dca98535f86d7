# TS 23.078 4.5.7.4, Tccd.
caravan: 1
title: The call is released when no Apply Charging follows a report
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
  - wait: 5s
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - {applyChargingReport: {legActive: true}, at: 25s}
      - {timer: Tccd, event: expired, at: 35s}
      - {party: alice, state: idle, at: 35s}
