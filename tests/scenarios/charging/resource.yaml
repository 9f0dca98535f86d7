# TS 23.078 4.6.1.2.2 and 4.6.2.2.2.
caravan: 1
title: A gsmSRF connection is timed apart from the call that follows it
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 1m, aChChargingAddress: {srfConnection: 1}}
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, applyCharging: {maxCallPeriodDuration: 1m}, continue]
steps:
  - alice: {dial: bob}
  - wait: 10s
  - bob: answer
  - wait: 7s
  - alice: hang-up
expect:
  - in-order:
      - applyChargingReport:
          aChChargingAddress: {srfConnection: 1}
          timeIfNoTariffSwitch: 4s
          legActive: false
        at: 4s
      - {applyChargingReport: {timeIfNoTariffSwitch: 7s, legActive: false}, at: 17s}
  - {count: applyChargingReport, times: 2}
