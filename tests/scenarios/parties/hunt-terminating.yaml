# TS 23.078 4.6.2.12, 4.6.2.15 and 4.6.2.16.
caravan: 1
title: Two telephones ring for an MT call, and the first to answer gets it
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
  - bob: answer
  - wait: 30s
  - alice: hang-up
expect:
  - in-order:
      - {party: carol, state: ringing, identity: alice, at: 0s}
      - {party: carol, state: idle, cause: 26, at: 5s}
  - in-order:
      - {name: ANM, from: gmsc, to: msc-alice, at: 5s}
      - {party: alice, state: talking, with: [bob], at: 5s}
      - {party: bob, state: idle, cause: 16, at: 35s}
  - {count: initialDP, times: 1}
  - never: {kind: finding}
  - never: sendInfoForICA
