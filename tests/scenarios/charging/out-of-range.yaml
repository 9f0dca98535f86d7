# TS 23.078 4.6.2.2.2.
caravan: 1
title: Apply Charging is refused if a period or a burst list is out of range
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
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 0s}]}
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 25h}]}
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 1m, tariffSwitchInterval: 25h}]}
  - meter: {send: [applyCharging: {maxCallPeriodDuration: 1m, burstList: {numberOfBursts: 4}}]}
  - meter:
      send: [applyCharging: {maxCallPeriodDuration: 1m, burstList: {numberOfTonesInBurst: 0}}]
  - wait: 2m
expect:
  - {count: {applyCharging.error: {error: parameterOutOfRange}}, times: 5}
  - never: applyChargingReport
