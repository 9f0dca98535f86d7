caravan: 1
title: The call that the benchmark repeats
networks:
  home: {phase: 2}
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
lines:
  bob: +447700900002
services:
  prepaid:
    key: 100
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: routeSelectFailure, monitorMode: interrupted, legID: 2}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: 2}
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, legID: 2}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 2}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue, legID: 1}
          - applyCharging: {maxCallPeriodDuration: 30s}
          - continue
      - when: {applyChargingReport: {legActive: true}}
        send: [applyCharging: {maxCallPeriodDuration: 30s}]
      - when: oDisconnect
        send: [releaseCall: {cause: 16}, end]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 42s
  - alice: hang-up
