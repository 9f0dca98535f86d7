# TS 23.078 4.6.2.2.2.
caravan: 1
title: A burst list that outlasts its warning period ends with the period
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging:
              maxCallPeriodDuration: 20s
              burstList: {warningPeriod: 3s, numberOfBursts: 3, burstInterval: 4s}
          - continue
      - when: {applyChargingReport: {legActive: true}}
        send: [applyCharging: {maxCallPeriodDuration: 1m}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 40s
expect:
  - in-order:
      - {party: alice, hears: tone, at: 17s}
      - {name: applyChargingReport, at: 20s}
  - {count: {party: alice, hears: tone}, times: 1}
