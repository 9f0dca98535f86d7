# TS 23.078 4.6.2.7.
caravan: 1
title: A party who leaves during a mid-call announcement is reported at once
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - applyCharging: {maxCallPeriodDuration: 5m}
          - continue
      - when: oMidCall
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: {keys: "5"}
  - wait: 3s
  - bob: hang-up
  - wait: 10m
expect:
  - in-order:
      - {applyChargingReport: {timeIfNoTariffSwitch: 13s, legActive: false}, at: 13s}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}, at: 13s}
      - {party: alice, state: idle, cause: 16, at: 13s}
  - never: specializedResourceReport
  - never: {kind: timer, event: expired}
