# TS 23.078 4.4.2.1 and 4.6.2.19.
caravan: 1
title: A request with one wrong event arms none
subscribers:
  alice: {msisdn: +447700900101, o-csi: wrong}
  bob: {msisdn: +447700900102}
services:
  wrong:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {kind: finding}
      - requestReportBCSMEvent.error
      - {party: alice, state: talking}
  - never: eventReportBCSM
