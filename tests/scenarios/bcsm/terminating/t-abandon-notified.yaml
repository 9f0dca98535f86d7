# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Abandon as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {node: gmsc, point: T_Abandon}
      - {eventReportBCSM: {eventTypeBCSM: tAbandon, legID: 1, messageType: notification}}
      - {node: gmsc, point: T_Null, at: 5s}
      - {party: bob, state: idle, at: 5s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
