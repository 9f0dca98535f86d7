# TS 23.078 4.6.2.12 and 4.6.2.16.
caravan: 1
title: A new party who answers first takes the place of the ringing leg 2
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}]
          - continue
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send:
          - moveLeg: {legIDToMove: 3}
          - disconnectLeg: {legToBeReleased: 2}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - wait: 5s
  - carol: answer
  - wait: 20s
  - carol: hang-up
expect:
  - in-order:
      - {party: bob, state: ringing, at: 0s}
      - {party: bob, state: idle, cause: 31, at: 5s}
  - in-order:
      - {name: CC-Connect, to: alice, at: 5s}
      - {party: alice, state: talking, with: [carol], hears: null, at: 5s}
      - {party: alice, state: idle, at: 25s}
  - never: {kind: finding}
