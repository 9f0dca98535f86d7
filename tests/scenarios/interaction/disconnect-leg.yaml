# TS 23.078 4.6.2.12.1.
caravan: 1
title: Disconnecting the last leg of a call segment ends its announcement
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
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
      - when: splitLeg.result
        send:
          - continueWithArgument: {callSegmentID: 1}
          - connectToResource: {callSegmentID: 2, ipRoutingAddress: srf}
          - playAnnouncement: {elementaryMessageID: 9, callSegmentID: 2}
steps:
  - alice: {dial: bob}
  - bob: answer
  - voice: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - voice: {send: [disconnectLeg: {legToBeReleased: 2}]}
  - wait: 10m
expect:
  - in-order:
      - {party: bob, hears: 9}
      - {party: bob, state: idle, cause: 31, at: 5s}
  - {count: {name: REL, to: srf, at: 5s}, times: 1}
  - never: specializedResourceReport
  - never: {party: alice, state: idle}
  - never: {kind: finding}
