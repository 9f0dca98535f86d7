# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Change_Of_Position as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oChangeOfPosition, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: {move: {cell: 7}}
expect:
  - in-order:
      - {node: msc-alice, point: O_Change_Of_Position}
      - {eventReportBCSM: {eventTypeBCSM: oChangeOfPosition, legID: 1, messageType: notification}}
      - {node: msc-alice, point: O_Active, at: 5s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
