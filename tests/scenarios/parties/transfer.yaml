# TS 23.078 4.6.2.12, 4.6.2.16 and 4.6.2.22.
caravan: 1
title: The subscriber consults a third party, then leaves the other two together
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
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: splitLeg.result
        send:
          - continueWithArgument: {callSegmentID: 1}
          - continueWithArgument: {callSegmentID: 2}
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 3
              newCallSegment: 3
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}]
      - when: moveLeg.result
        send: [continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - carol: answer
  - wait: 5s
  - control: {send: [moveLeg: {legIDToMove: 2}, disconnectLeg: {legToBeReleased: 1}]}
  - wait: 1m
expect:
  - in-order:
      - {party: alice, state: talking, with: [carol], at: 10s}
      - {party: alice, state: idle, at: 15s}
  - in-order:
      - {party: bob, with: [], at: 5s}
      - {party: bob, state: talking, with: [carol], at: 15s}
  - never: {party: bob, state: idle}
  - never: {kind: finding}
