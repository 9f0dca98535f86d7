# TS 23.078 4.3.1.6. The events of each phase are those of TS 29.078.
caravan: 1
title: Phase 2 cannot suspend a call at abandon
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
                - {eventTypeBCSM: oAbandon, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - alice: hang-up
expect:
  - {count: requestReportBCSMEvent.error, times: 1}
