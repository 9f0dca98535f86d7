# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Answer as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
expect:
  - in-order:
      - {node: gmsc, point: T_Answer}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer, legID: 2, messageType: notification}}
      - {node: gmsc, point: T_Active, at: 5s}
      - {party: alice, state: talking, at: 5s}
  - in-order:
      - {eventReportBCSM: {destinationAddress: bob}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
