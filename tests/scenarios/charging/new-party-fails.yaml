# TS 23.078 4.6.1.2.2 and 4.6.1.3.
caravan: 1
title: A new party who is busy is reported with no time, and with the cause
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
          - applyCharging: {maxCallPeriodDuration: 1m, aChChargingAddress: {legID: 3}}
          - callInformationRequest:
              requestedInformationTypeList: [callAttemptElapsedTime, releaseCause]
              legID: 3
          - furnishChargingInformation: {freeFormatData: c0de, partyToCharge: 3}
          - continueWithArgument: {legID: 3}
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 4s
  - carol: reject
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 0s, legActive: false}, at: 4s}
      - callInformationReport: {legID: 3, callAttemptElapsedTime: 4s, releaseCause: 17}
  - in-order:
      - {kind: cdr, case: NP, leg: 3, calledPartyNumber: carol, cause: 17, freeFormatData: c0de}
  - never: entityReleased
  - never: {party: alice, state: idle}
