# TS 23.078 4.4.5.3 and 4.6.1.6.2.
caravan: 1
title: The O-BCSM of a forwarded leg reports its own events
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: watch, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - carol: answer
  - alice: hang-up
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, forwardedCall: true}, from: gmsc}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}, from: gmsc}
