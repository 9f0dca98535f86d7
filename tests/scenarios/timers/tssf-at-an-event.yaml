# TS 23.078 4.3.1.4.
caravan: 1
title: Tssf also guards an EDP-R
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: mute, default: continue}}}
  bob: {msisdn: +447700900102}
services:
  mute:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 30s
  - bob: answer
  - wait: 15s
  - alice: hang-up
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 40s}
      - {party: alice, state: talking, at: 40s}
  - never: {eventReportBCSM: {eventTypeBCSM: oDisconnect}}
