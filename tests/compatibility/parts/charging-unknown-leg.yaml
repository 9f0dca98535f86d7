# TS 23.078 4.6.2.2, 4.6.2.4, 4.6.2.14 and 4.6.2.21.
caravan: 1
title: Charging operations for a leg or segment that does not exist are refused
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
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
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 10s, aChChargingAddress: {legID: 5}}]}
  - meter:
      send: [applyCharging: {maxCallPeriodDuration: 10s, aChChargingAddress: {srfConnection: 5}}]
  - meter:
      send: [callInformationRequest: {requestedInformationTypeList: [releaseCause], legID: 5}]
  - meter: {send: [furnishChargingInformation: {freeFormatData: "01", partyToCharge: 5}]}
  - meter:
      send: [sendChargingInformation: {aOCAfterAnswer: {cAI-GSM0224: {e1: 10}}, partyToCharge: 5}]
  - wait: 1m
expect:
  - in-order:
      - applyCharging.error: {error: unknownLegID}
      - applyCharging.error: {error: unknownCSID}
      - callInformationRequest.error: {error: unknownLegID}
      - furnishChargingInformation.error: {error: unknownLegID}
      - sendChargingInformation.error: {error: unknownLegID}
  - {count: {kind: finding}, times: 5}
  - never: applyChargingReport
  - never: SS-ForwardChargeAdvice
  - never: {party: alice, state: idle}
