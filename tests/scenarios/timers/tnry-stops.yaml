# TS 23.078 4.4.4.
caravan: 1
title: An answer stops the application timer
subscribers:
  alice: {msisdn: +447700900101, o-csi: limit}
  bob: {msisdn: +447700900102}
services:
  limit:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 15s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 14s
  - bob: answer
  - wait: 3m
expect:
  - in-order:
      - {timer: TNRy, event: stopped, at: 14s}
  - never: {event: expired}
  - never: {party: alice, state: idle}
