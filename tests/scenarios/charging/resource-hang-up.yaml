# TS 23.078 4.6.1.2.2.
caravan: 1
title: A caller who hangs up ends the period of the gsmSRF connection
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 1m, aChChargingAddress: {srfConnection: 1}}
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 9}
steps:
  - alice: {dial: bob}
  - wait: 7s
  - alice: hang-up
  - wait: 2m
expect:
  - in-order:
      - applyChargingReport:
          timeIfNoTariffSwitch: 7s
          legActive: false
          callLegReleasedAtTcpExpiry: null
        at: 7s
  - {count: applyChargingReport, times: 1}
  - never: {kind: timer, event: expired}
