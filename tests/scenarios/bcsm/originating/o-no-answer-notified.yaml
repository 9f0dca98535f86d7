# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_No_Answer as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 2m
expect:
  - in-order:
      - {node: msc-alice, point: O_No_Answer}
      - {eventReportBCSM: {eventTypeBCSM: oNoAnswer, legID: 2, messageType: notification}}
      - {node: msc-alice, point: O_Exception, at: 120s}
      - {party: alice, state: idle, cause: 19, at: 120s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
