# TS 23.078 4.6.2.17.
caravan: 1
title: Play Tone is refused for an unknown leg or segment, or too many bursts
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
  - voice: {send: [playTone: {legID: 4}]}
  - voice: {send: [playTone: {callSegmentID: 4}]}
  - voice: {send: [playTone: {legID: 1, numberOfBursts: 4}]}
  - voice: {send: [playTone: {legID: 1, callSegmentID: 1}]}
expect:
  - in-order:
      - playTone.error: {error: unknownLegID}
      - playTone.error: {error: unknownCSID}
      - playTone.error: {error: parameterOutOfRange}
      - playTone.error
  - never: {kind: party, hears: tone}
