# TS 23.078 4.6.2.2 and 4.6.1.2.
caravan: 1
title: The call is released with cause 31 when its time is up
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 20s, releaseIfdurationExceeded: true}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 20s, legActive: false, callLegReleasedAtTcpExpiry: true}}
  - {count: {party: alice, state: idle, cause: 31, at: 25s}, times: 1}
  - {count: {party: bob, state: idle, cause: 31, at: 25s}, times: 1}
