# TS 23.078 4.6.2.15.
caravan: 1
title: A forwarded call gets a new party
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: control, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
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
steps:
  - alice: {dial: bob}
  - carol: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: dave
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 2s
  - dave: answer
expect:
  - in-order:
      - {initiateCallAttempt.result: {supportedCamelPhases: [1, 2, 3, 4]}, from: gmsc}
      - {party: alice, state: talking, with: [carol, dave], at: 2s}
  - never: {kind: finding}
