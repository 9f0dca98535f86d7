# TS 23.078 4.6.2.9.1.
caravan: 1
title: Two parties who leave together are each reported and each resumed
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
        send: [moveLeg: {legIDToMove: 3}, continueWithArgument: {callSegmentID: 1}]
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
  - wait: 5s
  - bob: hang-up
  - carol: hang-up
  - wait: 1s
  - control: {send: [continueWithArgument: {legID: 3}]}
  - wait: 1s
  - control: {send: [continueWithArgument: {legID: 2}]}
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}, at: 5s}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 3}, at: 5s}
      - {party: alice, state: idle, cause: 16, at: 7s}
  - never: {kind: finding}
