# TS 23.018 7.3.1, and TS 23.078 4.4.3.1.1.3.
caravan: 1
title: A mobile lost while it rings fails the call, and its service is told
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: watch}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: lose-coverage
  - wait: 3m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy}, at: 2s}
      - {party: alice, state: idle, at: 2s}
