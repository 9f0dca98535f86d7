# TS 23.078 4.6.2.16 and 4.6.2.22.1.
caravan: 1
title: Split Leg creates call segment 1 of a new call, and a second party is moved into it
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
    rules:
      - when: {oAnswer: {legID: 3}}
        send:
          - splitLeg: {legToBeSplit: 3, newCallSegment: 1}
          - continueWithArgument: {callSegmentID: 1}
          - initiateCallAttempt:
              destinationRoutingAddress: bob
              legToBeCreated: 4
              newCallSegment: 3
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 4}]
          - continueWithArgument: {legID: 4}
      - when: {oAnswer: {legID: 4}}
        send: [moveLeg: {legIDToMove: 4}, continueWithArgument: {callSegmentID: 1}]
      - when: oDisconnect
        send: [continueWithArgument: {legID: 3}]
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}
              - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}
        - continueWithArgument: {legID: 3}
  - wait: 3s
  - alice: answer
  - wait: 4s
  - bob: answer
  - wait: 20s
  - alice: hang-up
expect:
  - in-order:
      - {name: splitLeg.result, at: 3s}
      - {party: bob, state: ringing, identity: +447700900199, at: 3s}
      - {party: alice, state: talking, with: [bob], at: 7s}
      - {party: bob, state: idle, cause: 16, at: 27s}
  - never: {kind: finding}
