# TS 23.078 4.2.2 and 4.6.2.16.
caravan: 1
title: A conference outlives the dialogue that made it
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
  - control: {send: [end]}
  - wait: 5s
  - carol: hang-up
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {party: alice, state: talking, with: [bob], at: 15s}
      - {party: alice, state: idle, cause: 16, at: 20s}
  - never: {eventReportBCSM: {eventTypeBCSM: oDisconnect}}
