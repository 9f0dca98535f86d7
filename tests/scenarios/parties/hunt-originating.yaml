# TS 23.078 4.6.2.12, 4.6.2.15 and 4.6.2.16.
caravan: 1
title: Two telephones ring for an MO call, and the first to answer gets it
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
              bcsmEvents: [{eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue, legID: 1}]
          - disconnectLeg: {legToBeReleased: 2}
          - initiateCallAttempt:
              destinationRoutingAddress: bob
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: 3}
                - eventTypeBCSM: oNoAnswer
                  monitorMode: interrupted
                  legID: 3
                  applicationTimer: 20s
          - continueWithArgument: {legID: 3}
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 4
              newCallSegment: 3
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 4}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: 4}
                - eventTypeBCSM: oNoAnswer
                  monitorMode: interrupted
                  legID: 4
                  applicationTimer: 20s
          - continueWithArgument: {legID: 4}
          - continueWithArgument: {callSegmentID: 1}
      - when: oAnswer
        send:
          - moveLeg: {legIDToMove: "{{ args.legID }}"}
          - disconnectLeg: {legToBeReleased: "{{ 7 - args.legID }}", releaseCause: 26}
          - continueWithArgument: {legID: "{{ args.legID }}"}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: 8000}
  - wait: 5s
  - carol: answer
  - wait: 30s
  - carol: hang-up
expect:
  - in-order:
      - {party: bob, state: ringing, at: 0s}
      - {party: bob, state: idle, cause: 26, at: 5s}
  - in-order:
      - {party: carol, state: ringing, at: 0s}
      - {name: CC-Connect, to: alice, at: 5s}
      - {party: alice, state: talking, with: [carol], at: 5s}
      - {party: alice, state: idle, cause: 16, at: 35s}
  - in-order:
      - {kind: cdr, party: alice, leg: 1, duration: 30s}
  - never: {kind: finding}
  - never: {party: bob, state: talking}
