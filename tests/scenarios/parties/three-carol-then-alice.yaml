# TS 23.078 4.6.2.9 and 4.6.2.16.
caravan: 1
title: A three-party call outlives carol, and ends when alice leaves too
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
  - carol: hang-up
  - wait: 20s
  - alice: hang-up
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 3}, at: 10s}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}, at: 30s}
      - {party: bob, state: idle, cause: 16, at: 30s}
  - in-order:
      - {party: bob, state: talking, with: [alice], at: 10s}
  - {count: {eventReportBCSM: {eventTypeBCSM: oDisconnect}}, times: 2}
  - never: {kind: finding}
  - never: entityReleased
