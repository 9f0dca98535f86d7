# TS 23.078 4.3.1.6. The elements of each phase are those of TS 29.078.
caravan: 1
title: A phase 2 answer report has none of the later elements
networks:
  home: {phase: 2}
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - {count: {eventReportBCSM: {destinationAddress: null, chargeIndicator: null}}, times: 1}
