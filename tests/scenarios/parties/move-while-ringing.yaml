# TS 23.078 4.6.2.16.
caravan: 1
title: A leg that is moved while it rings gives the caller ringback, and then the answer
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: control}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}]
          - disconnectLeg: {legToBeReleased: 2}
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
          - continueWithArgument: {callSegmentID: 1}
      - when: oTermSeized
        send: [moveLeg: {legIDToMove: 3}, continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - carol: answer
expect:
  - in-order:
      - {party: alice, hears: ringback, at: 0s}
      - {name: ANM, from: gmsc, to: msc-alice, at: 5s}
      - {party: alice, state: talking, with: [carol], at: 5s}
  - never: {kind: finding}
  - never: {party: alice, state: talking, at: 0s}
