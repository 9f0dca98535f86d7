# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Disconnect of leg 2 as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {node: gmsc, point: T_Disconnect}
      - {eventReportBCSM: {eventTypeBCSM: tDisconnect, legID: 2, messageType: notification}}
      - {node: gmsc, point: T_Null, at: 5s}
      - {party: alice, state: idle, cause: 16, at: 5s}
  - in-order:
      - {eventReportBCSM: {releaseCause: 16}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
