# TS 23.078 4.6.1.6.2 and 4.6.2.15.
caravan: 1
title: A hunted subscriber's own forwarding applies
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103, forward: {unconditional: office}}
lines:
  office: +442079460100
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
  - office: answer
expect:
  - in-order:
      - eventReportBCSM: {eventTypeBCSM: oAnswer, legID: 4, destinationAddress: carol}
      - {party: alice, state: talking, with: [office], at: 5s}
