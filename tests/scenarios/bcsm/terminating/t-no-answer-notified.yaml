# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_No_Answer as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 2m
expect:
  - in-order:
      - {node: gmsc, point: T_No_Answer}
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer, legID: 2, messageType: notification}}
      - {node: gmsc, point: T_Exception, at: 120s}
      - {party: alice, state: idle, cause: 19, at: 120s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
