# TS 23.078 4.6.2.17.
caravan: 1
title: Play Tone for a leg is heard by that party alone, and the call goes on
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - voice:
      send:
        - playTone:
            legID: 2
            numberOfBursts: 2
            burstInterval: 1s
            numberOfTonesInBurst: 2
            toneDuration: 400ms
            toneInterval: 200ms
  - wait: 30s
expect:
  - in-order:
      - {party: bob, state: talking, with: [alice], hears: tone, at: 5s}
      - {party: bob, hears: null, at: 6s}
      - {party: bob, hears: tone, at: 7s}
      - {party: bob, hears: null, at: 8s}
  - never: {party: alice, hears: tone}
  - never: {point: Waiting_For_Instructions, at: 5s}
