# TS 23.078 4.6.2.15.
caravan: 1
title: In an MT call the caller waits until every hunted leg has failed
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: control}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    locals: {left: 2}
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
      - when: eventReportBCSM
        if: args.legID > 2 and left > 1
        set: {left: left - 1}
        send: [continueWithArgument: {legID: "{{ args.legID }}"}]
      - when: eventReportBCSM
        if: args.legID > 2
        send: [releaseCall: {cause: 19}]
steps:
  - carol: switch-off
  - alice: {dial: bob}
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy, legID: 4, busyCause: 20}, at: 0s}
      - {eventReportBCSM: {eventTypeBCSM: oNoAnswer, legID: 3}, at: 20s}
      - {party: alice, state: idle, cause: 19, at: 20s}
  - never: {kind: finding}
  - never: {party: alice, state: talking}
