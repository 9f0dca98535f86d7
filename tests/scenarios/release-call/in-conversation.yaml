# TS 23.078 4.5.7.3.3 and 4.4.6.3.
caravan: 1
title: Release Call sends the charging report and no event
subscribers:
  alice: {msisdn: +447700900101, o-csi: guard}
  bob: {msisdn: +447700900102}
services:
  guard:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - applyCharging: {maxCallPeriodDuration: 1m}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 12s
  - guard: {send: [releaseCall: {cause: 31}]}
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 12s, legActive: false, callLegReleasedAtTcpExpiry: null}}
      - end
  - {count: {party: alice, state: idle, cause: 31}, times: 1}
  - {count: {party: bob, state: idle, cause: 31}, times: 1}
  - never: eventReportBCSM
