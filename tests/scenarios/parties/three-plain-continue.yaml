# TS 23.078 4.6.2.8.1 and 4.6.2.9.1.
caravan: 1
title: With a third leg, an instruction must name the leg that it resumes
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
                - {eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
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
  - alice: {keys: "1"}
  - wait: 1s
  - control: {send: [continue]}
  - wait: 1s
  - control: {send: [continueWithArgument]}
  - wait: 1s
  - control: {send: [continueWithArgument: {legID: 1}]}
  - wait: 1m
expect:
  - in-order:
      - {kind: finding, at: 1s}
      - {continueWithArgument.error: {error: missingParameter}, at: 2s}
      - {point: Monitoring, at: 3s}
  - never: {point: Monitoring, at: 1s}
  - never: {point: Monitoring, at: 2s}
  - never: {party: alice, state: idle}
