# TS 23.078 4.6.2.22.
caravan: 1
title: A party who hangs up during the music is reported, and the other is kept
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
        send: [continueWithArgument: {legID: 2}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - bob: hang-up
  - wait: 10m
  - control: {send: [disconnectForwardConnectionWithArgument: {callSegmentID: 2}]}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2, releaseCause: 16}, at: 15s}
      - disconnectForwardConnectionWithArgument.error: {error: unknownCSID}
  - never: {party: alice, state: idle}
  - never: entityReleased
  - never: continueWithArgument.error
