# TS 23.078 4.2.1.1.
caravan: 1
title: A later request for an event overwrites the earlier one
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
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, messageType: notification}}
      - {party: alice, state: talking}
  - {count: eventReportBCSM, times: 1}
