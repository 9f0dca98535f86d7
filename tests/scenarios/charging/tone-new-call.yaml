# TS 23.078 4.6.2.2.2.
caravan: 1
title: In a new call the first party gets the warning, and is released on time
subscribers:
  alice: {msisdn: +447700900101}
services:
  meter:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}]
          - applyCharging:
              maxCallPeriodDuration: 40s
              releaseIfdurationExceeded: true
              tone: true
              aChChargingAddress: {legID: 3}
          - continueWithArgument: {legID: 3}
steps:
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - wait: 5s
  - alice: answer
  - wait: 1m
expect:
  - in-order:
      - {party: alice, hears: tone, at: 15s}
      - applyChargingReport:
          timeIfNoTariffSwitch: 40s
          aChChargingAddress: {legID: 3}
          callLegReleasedAtTcpExpiry: true
        at: 45s
      - {party: alice, state: idle, cause: 31, at: 45s}
  - never: eventReportBCSM
