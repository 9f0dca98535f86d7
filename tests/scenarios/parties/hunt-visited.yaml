# TS 23.078 4.6.2.12 and 4.6.2.15.
caravan: 1
title: A VT service rings a second telephone beside the subscriber's
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: control}
lines:
  office: +442079460100
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue, legID: 2}
                - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}
          - continue
          - initiateCallAttempt:
              destinationRoutingAddress: office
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
      - when: tDisconnect
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - office: answer
  - wait: 10s
  - office: hang-up
expect:
  - in-order:
      - {party: bob, state: ringing, at: 0s}
      - {party: bob, state: idle, cause: 31, at: 5s}
  - in-order:
      - {name: ANM, from: msc-bob, at: 5s}
      - {party: alice, state: talking, with: [office], at: 5s}
      - {party: alice, state: idle, cause: 16, at: 15s}
  - never: {kind: finding}
