# TS 23.078 4.4.2.1 and 4.6.2.19.2.
caravan: 1
title: The application timer runs from alerting and leads to O_No_Answer
subscribers:
  alice: {msisdn: +447700900101, o-csi: limit}
  bob: {msisdn: +447700900102}
services:
  limit:
    key: 1
    rules:
      - when: initialDP
        after: 2s
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue, applicationTimer: 15s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 1m
expect:
  - in-order:
      - {timer: TNRy, event: expired, at: 17s}
      - {eventReportBCSM: {eventTypeBCSM: oNoAnswer}}
      - {party: alice, state: idle, cause: 19, at: 17s}
  - in-order:
      - {party: bob, state: idle, at: 17s}
