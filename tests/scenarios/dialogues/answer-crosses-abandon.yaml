# TS 23.078 4.4.2.1.1.4.
caravan: 1
title: An answer that crosses the caller's leaving is not reported to her service
networks:
  home: {latency: 100ms}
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
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - together: [bob: answer, alice: hang-up]
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAbandon}}
      - {party: bob, state: idle, cause: 16}
  - never: {eventReportBCSM: {eventTypeBCSM: oAnswer}}
  - never: {party: alice, state: talking}
