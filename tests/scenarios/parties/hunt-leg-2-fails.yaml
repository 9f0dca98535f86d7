# TS 23.078 4.6.2.12 and 4.6.2.16.
caravan: 1
title: The caller outlasts a busy leg 2 if the gsmSCF disconnects that leg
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
              bcsmEvents: [{eventTypeBCSM: tBusy, monitorMode: interrupted, legID: 2}]
          - continue
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: tBusy
        send: [disconnectLeg: {legToBeReleased: 2}, continueWithArgument: {callSegmentID: 1}]
      - when: oAnswer
        send:
          - moveLeg: {legIDToMove: 3}
          - continueWithArgument: {legID: 3}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: reject
  - wait: 20s
  - carol: answer
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy}, at: 2s}
      - {party: alice, state: talking, with: [carol], at: 22s}
  - never: {kind: finding}
  - never: {party: alice, state: idle}
