caravan: 1
title: Prepaid call
description: >
  alice has 60 seconds of credit. Her switch asks the prepaid service before
  each call, and reports the time used. The second call runs out.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002}
services:
  prepaid:
    key: 100
    vars: {credit: 60}
    rules:
      - when: initialDP
        if: credit <= 0
        send: [releaseCall: {cause: 21}]
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - applyCharging:
              maxCallPeriodDuration: "{{ credit }}"
              releaseIfdurationExceeded: true
              tone: true
          - continue
      - when: applyChargingReport
        set: {credit: credit - args.timeIfNoTariffSwitch}
      - when: oDisconnect
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 4s
  - bob: answer
  - wait: 20s
  - alice: hang-up
  - wait: 6s
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - applyChargingReport: {timeIfNoTariffSwitch: 20s}
      - applyCharging: {maxCallPeriodDuration: 40s}
