# TS 23.078 4.6.2.9.1.
caravan: 1
title: A call segment waits until the event and the change of legs have each been resumed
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
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 1s
  - carol: answer
  - wait: 2s
  - control: {send: [continueWithArgument: {callSegmentID: 1}]}
  - wait: 2s
  - control: {send: [continueWithArgument: {legID: 3}]}
  - wait: 1m
expect:
  - in-order:
      - {point: Waiting_For_Instructions, segment: 1, at: 1s}
      - {point: Monitoring, segment: 1, at: 5s}
  - never: {point: Monitoring, at: 3s}
  - never: {kind: finding}
