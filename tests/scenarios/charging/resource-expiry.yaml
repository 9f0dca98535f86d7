# TS 23.078 4.6.1.2.2.
caravan: 1
title: When its time is up the gsmSRF connection is released, and the caller is kept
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
          - applyCharging:
              maxCallPeriodDuration: 6s
              releaseIfdurationExceeded: true
              aChChargingAddress: {srfConnection: 1}
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 9}
      - when: applyChargingReport
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {party: alice, hears: 9, at: 0s}
      - applyChargingReport:
          timeIfNoTariffSwitch: 6s
          legActive: false
          callLegReleasedAtTcpExpiry: true
        at: 6s
      - {party: bob, state: ringing, at: 6s}
  - never: specializedResourceReport
  - never: {party: alice, state: idle}
