# TS 23.078 4.5.7.4. Each party has its own Tccd. What follows its expiry is an interpretation.
caravan: 1
title: When no grant follows one leg's report, default call handling applies to the whole call
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  meter:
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
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send:
          - moveLeg: {legIDToMove: 3}
          - applyCharging: {maxCallPeriodDuration: 20s, aChChargingAddress: {legID: 3}}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - carol: answer
  - wait: 1m
expect:
  - in-order:
      - {applyChargingReport: {legActive: true}, at: 20s}
      - {timer: Tccd, event: expired, at: 30s}
      - {name: abort, at: 30s}
  - {count: {kind: party, state: idle, cause: 31, at: 30s}, times: 3}
