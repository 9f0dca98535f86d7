# TS 23.078 4.6.2.5.
caravan: 1
title: After Cancel a suspended call still waits, and takes new requests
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
          - applyCharging: {maxCallPeriodDuration: 10s}
          - cancel: {allRequests: true}
steps:
  - alice: {dial: bob}
  - wait: 3s
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 1m}, continue]}
  - bob: answer
  - wait: 20s
  - bob: hang-up
expect:
  - in-order:
      - {party: bob, state: ringing, at: 3s}
      - applyChargingReport: {timeIfNoTariffSwitch: 20s, legActive: false}
  - never: eventReportBCSM
  - never: applyCharging.error
