# TS 23.078 4.6.2.18.
caravan: 1
title: Release Call reaches a party who hears music in another call segment
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: splitLeg.result
        send:
          - continueWithArgument: {callSegmentID: 1}
          - connectToResource: {callSegmentID: 2}
          - playAnnouncement: {elementaryMessageID: 9, duration: 0s, callSegmentID: 2}
      - when: oDisconnect
        after: 2s
        send: [releaseCall: {cause: 16}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - alice: hang-up
  - wait: 10m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}, at: 15s}
      - {party: bob, state: idle, cause: 16, hears: null, at: 17s}
  - never: {kind: finding}
