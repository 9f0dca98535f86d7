# TS 23.078 4.4.3.1 and 4.6.2.19.2.
caravan: 1
title: The application timer in the visited MSC comes before a later forwarding
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: limit, forward: {no-reply: {to: carol, after: 25s}}}
  carol: {msisdn: +447700900103}
services:
  limit:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue, applicationTimer: 15s}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 1m
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer, callForwarded: null}, at: 15s}
      - {party: alice, state: idle, cause: 19, at: 15s}
  - never: {party: carol, state: ringing}
