# TS 24.083.
caravan: 1
title: A waiting call rings once the first has ended, and can be answered
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, call-waiting: true, vt-csi: watch}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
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
  - carol: {dial: bob}
  - wait: 1s
  - alice: hang-up
  - wait: 1s
  - bob: answer
expect:
  - in-order:
      - {party: bob, state: ringing, identity: carol, at: 1s}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer}, at: 2s}
      - {party: carol, state: talking, with: [bob]}
