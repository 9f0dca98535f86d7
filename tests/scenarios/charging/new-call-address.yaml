# TS 23.078 4.6.2.2.2.
caravan: 1
title: Apply Charging that names no leg times the first leg of a new call, with a warning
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
          - applyCharging: {maxCallPeriodDuration: 10s}
          - continueWithArgument: {legID: 3}
steps:
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - alice: answer
  - wait: 20s
expect:
  - in-order:
      - {kind: finding, severity: warning, at: 0s}
      - {applyChargingReport: {aChChargingAddress: {legID: 3}}, at: 10s}
