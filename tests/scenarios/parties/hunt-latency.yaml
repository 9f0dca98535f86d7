# TS 23.078 4.6.2.15 and 4.6.2.16.
caravan: 1
title: Parallel hunting works with latency
networks:
  home: {latency: 150ms}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: control}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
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
        send:
          - moveLeg: {legIDToMove: "{{ args.legID }}"}
          - disconnectLeg: {legToBeReleased: "{{ 7 - args.legID }}", releaseCause: 26}
          - continueWithArgument: {legID: "{{ args.legID }}"}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - wait: 5s
  - carol: answer
  - wait: 30s
  - alice: hang-up
  - wait: 1m
expect:
  - in-order:
      - {party: bob, state: ringing}
      - {party: bob, state: idle, cause: 26}
  - in-order:
      - {party: alice, state: talking, with: [carol]}
      - {party: carol, state: idle, cause: 16}
  - never: {kind: finding}
