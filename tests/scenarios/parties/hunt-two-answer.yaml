# TS 23.078 4.6.2.12 and 4.6.2.16.
caravan: 1
title: If a second party answers before the gsmSCF has chosen, she is never joined to the caller
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: control}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    locals: {taken: false}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue, legID: 1}]
          - disconnectLeg: {legToBeReleased: 2}
          - initiateCallAttempt:
              destinationRoutingAddress: bob
              legToBeCreated: 3
              newCallSegment: 2
              suppress-T-CSI: true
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
        if: not taken
        set: {taken: true}
        after: 1s
        send:
          - moveLeg: {legIDToMove: "{{ args.legID }}"}
          - disconnectLeg: {legToBeReleased: "{{ 7 - args.legID }}"}
          - continueWithArgument: {legID: "{{ args.legID }}"}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - wait: 5s
  - carol: answer
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - eventReportBCSM: {eventTypeBCSM: oAnswer, legID: 4}
      - eventReportBCSM: {eventTypeBCSM: oAnswer, legID: 3}
      - {party: alice, state: talking, with: [carol], at: 6s}
  - in-order:
      - {party: bob, state: idle, cause: 31, at: 6s}
  - never: {party: bob, with: [alice]}
  - never: {party: bob, with: [alice, carol]}
  - never: {party: alice, state: idle}
  - never: {kind: finding}
