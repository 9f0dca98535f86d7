# TS 23.078 4.6.2.12.
caravan: 1
title: Disconnect Leg can release the served subscriber and keep the others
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
      - when: oDisconnect
        send: [continueWithArgument: {legID: "{{ args.legID }}"}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - carol: answer
  - wait: 10s
  - control: {send: [disconnectLeg: {legToBeReleased: 1}, continueWithArgument: {callSegmentID: 1}]}
  - wait: 1m
expect:
  - in-order:
      - {party: alice, state: idle, cause: 31, at: 10s}
  - in-order:
      - {party: bob, state: talking, with: [carol], at: 10s}
  - never: {party: bob, state: idle}
  - never: {party: carol, state: idle}
  - never: {eventReportBCSM: {eventTypeBCSM: oDisconnect}}
  - never: {kind: finding}
