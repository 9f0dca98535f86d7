# TS 23.078 4.4.5.1 and 4.4.5.2.
caravan: 1
title: Each CSI of a call has a dialogue of its own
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
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
  called:
    key: 2
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {name: initialDP, from: msc-alice}
      - {name: initialDP, from: gmsc}
      - {name: initialDP, from: msc-bob}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer}, from: msc-bob}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer}, from: gmsc}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}, from: msc-alice}
