# TS 23.078 4.6.2.11, 4.6.2.16 and 4.6.2.22.
caravan: 1
title: A party who is split off hears music until he is moved back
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
      - when: moveLeg.result
        send: [continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 1m
  - control:
      send: [disconnectForwardConnectionWithArgument: {callSegmentID: 2}, moveLeg: {legIDToMove: 2}]
  - wait: 1m
expect:
  - in-order:
      - {party: bob, with: [], hears: 9, at: 10s}
      - {party: bob, state: talking, with: [alice], hears: null, at: 70s}
  - never: {party: alice, hears: 9}
  - never: {party: bob, state: idle}
  - never: {kind: finding}
  - never: specializedResourceReport
