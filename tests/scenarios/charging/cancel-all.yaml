# TS 23.078 4.6.2.5.
caravan: 1
title: Cancel withdraws events, the period and the information request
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
          - applyCharging: {maxCallPeriodDuration: 40s, releaseIfdurationExceeded: true, tone: true}
          - callInformationRequest: {requestedInformationTypeList: [releaseCause]}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - meter: {send: [cancel: {allRequests: true}]}
  - wait: 1m
  - bob: hang-up
expect:
  - in-order:
      - {machine: gsmSSF, point: Idle, at: 5s}
      - {party: alice, state: idle, cause: 16, at: 65s}
  - never: eventReportBCSM
  - never: applyChargingReport
  - never: callInformationReport
  - never: {party: alice, hears: tone}
