# TS 23.078 4.6.1.2.2.
caravan: 1
title: The caller of a hunted call is timed from when a party joins her
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - disconnectLeg: {legToBeReleased: 2}
          - initiateCallAttempt:
              destinationRoutingAddress: bob
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}]
          - continueWithArgument: {legID: 3}
          - continueWithArgument: {callSegmentID: 1}
      - when: oAnswer
        after: 1s
        send:
          - moveLeg: {legIDToMove: 3}
          - applyCharging: {maxCallPeriodDuration: 20s, releaseIfdurationExceeded: true}
          - continueWithArgument: {legID: 3}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: 8000}
  - wait: 5s
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - applyChargingReport: {timeIfNoTariffSwitch: 20s, callLegReleasedAtTcpExpiry: true}
        at: 26s
      - {party: alice, state: idle, cause: 31, at: 26s}
  - in-order:
      - {party: bob, state: idle, at: 26s}
