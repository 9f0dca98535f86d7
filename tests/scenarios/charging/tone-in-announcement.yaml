# TS 23.078 4.5.7.1.2.
caravan: 1
title: An announcement goes on after a warning tone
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
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}]
          - applyCharging: {maxCallPeriodDuration: 45s, tone: true}
          - continue
      - when: oMidCall
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: {keys: "1"}
  - wait: 25s
expect:
  - in-order:
      - {party: alice, hears: 9, at: 10s}
      - {party: alice, hears: tone, at: 15s}
      - {party: alice, hears: 9, at: 16s}
      - {name: specializedResourceReport, at: 30s}
