# TS 23.078 4.6.2.2.2.
caravan: 1
title: The subscriber is warned before the time of a gsmSRF connection is up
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
              maxCallPeriodDuration: 10s
              burstList: {warningPeriod: 4s}
              aChChargingAddress: {srfConnection: 1}
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 9}
steps:
  - alice: {dial: bob}
  - wait: 9s
expect:
  - in-order:
      - {party: alice, hears: 9, at: 0s}
      - {party: alice, hears: tone, at: 6s}
      - {party: alice, hears: 9, at: 7s}
