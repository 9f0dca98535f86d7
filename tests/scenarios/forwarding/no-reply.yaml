# TS 23.078 4.5.7.3.4.
caravan: 1
title: Forwarding on no reply is reported as T_No_Answer in the visited MSC
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch, forward: {no-reply: {to: carol, after: 15s}}}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer, callForwarded: true}, at: 15s}
      - {party: carol, state: ringing, at: 15s}
  - in-order:
      - {party: bob, state: idle, at: 15s}
