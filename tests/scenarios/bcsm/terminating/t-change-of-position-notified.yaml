# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Change_Of_Position as an EDP-N is reported and the call goes on
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tChangeOfPosition, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: {move: {cell: 7}}
expect:
  - in-order:
      - {node: msc-bob, point: T_Change_Of_Position}
      - {eventReportBCSM: {eventTypeBCSM: tChangeOfPosition, legID: 2, messageType: notification}}
      - {node: msc-bob, point: T_Active, at: 5s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
