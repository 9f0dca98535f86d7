# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Answer as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
expect:
  - in-order:
      - {node: msc-alice, point: O_Answer}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, legID: 2, messageType: notification}}
      - {node: msc-alice, point: O_Active, at: 5s}
      - {party: alice, state: talking, at: 5s}
  - in-order:
      - {eventReportBCSM: {destinationAddress: bob}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
