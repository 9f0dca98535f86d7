# TS 23.078 4.6.1.2.2. That only the leg which moves is reported is an interpretation.
caravan: 1
title: When a party is split off, the period of the leg that stays runs on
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
          - applyCharging: {maxCallPeriodDuration: 5m}
          - continue
      - when: splitLeg.result
        send: [continueWithArgument: {callSegmentID: 1}, continueWithArgument: {callSegmentID: 2}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - meter: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 20s
  - meter: {send: [releaseCall]}
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 30s, legActive: false}, at: 30s}
  - {count: applyChargingReport, times: 1}
