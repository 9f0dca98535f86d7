# TS 23.078 4.6.1.2.2 and 4.6.2.2.2.
caravan: 1
title: Each leg has its own period, and its expiry releases that leg alone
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
        send: [moveLeg: {legIDToMove: 3}]
      - when: moveLeg.result
        send:
          - applyCharging:
              maxCallPeriodDuration: 20s
              releaseIfdurationExceeded: true
              partyToCharge: 2
              aChChargingAddress: {legID: 3}
          - applyCharging: {maxCallPeriodDuration: 5m, aChChargingAddress: {legID: 2}}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - carol: answer
  - wait: 50s
  - bob: hang-up
expect:
  - in-order:
      - applyChargingReport:
          aChChargingAddress: {legID: 3}
          partyToCharge: 2
          timeIfNoTariffSwitch: 20s
          legActive: false
          callLegReleasedAtTcpExpiry: true
        at: 30s
      - {party: alice, state: talking, with: [bob], at: 30s}
      - applyChargingReport:
          aChChargingAddress: {legID: 2}
          partyToCharge: 1
          legActive: false
          callLegReleasedAtTcpExpiry: null
        at: 60s
  - in-order:
      - {party: carol, state: idle, cause: 31, at: 30s}
  - {count: applyChargingReport, times: 2}
