# TS 23.078 4.6.2.2.2.
caravan: 1
title: Apply Charging cannot have both the tone and a burst list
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
  - meter:
      send: [applyCharging: {maxCallPeriodDuration: 1m, tone: true, burstList: {warningPeriod: 5s}}]
  - wait: 2m
expect:
  - in-order:
      - applyCharging.error
  - never: applyChargingReport
