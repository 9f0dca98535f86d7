# TS 23.078 4.6.2.18.
caravan: 1
title: When the caller of an MT call gives up, Release Call stops every hunted leg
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
      - when: tAbandon
        send: [releaseCall: {cause: 16}]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: hang-up
  - wait: 1m
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: tAbandon, legID: 1}, at: 3s}, times: 1}
  - {count: {party: bob, state: idle, cause: 16, at: 3s}, times: 1}
  - {count: {party: carol, state: idle, cause: 16, at: 3s}, times: 1}
  - {count: eventReportBCSM, times: 1}
  - never: {kind: finding}
