# TS 23.078 4.6.1.6.2.
caravan: 1
title: Alerting is reported with a location only by the switch that serves the mobile
subscribers:
  alice: {msisdn: +447700900101, o-csi: caller}
  bob: {msisdn: +447700900102, t-csi: called, vt-csi: called}
services:
  caller:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue}
          - continue
  called:
    key: 2
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: callAccepted, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: {move: {cell: 7}}
  - alice: {dial: bob}
expect:
  - in-order:
      - {eventReportBCSM: {locationInformation: {cellGlobalIdOrServiceAreaIdOrLAI: 00f11000010007, vlr-number: null}}, from: msc-bob}
      - {eventReportBCSM: {eventTypeBCSM: callAccepted, locationInformation: null}, from: gmsc}
      - {eventReportBCSM: {locationInformation: {cellGlobalIdOrServiceAreaIdOrLAI: 00f11000010001}}, from: msc-alice}
