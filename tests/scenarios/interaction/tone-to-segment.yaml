# TS 23.078 4.6.2.17.
caravan: 1
title: Play Tone for a call segment is heard by all who are in it
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: voice}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}]
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - voice: {send: [playTone: {callSegmentID: 1}]}
  - wait: 5s
expect:
  - in-order:
      - {party: alice, hears: tone, at: 5s}
      - {party: alice, hears: null, at: 6s}
  - in-order:
      - {party: bob, hears: tone, at: 5s}
      - {party: bob, hears: null, at: 6s}
