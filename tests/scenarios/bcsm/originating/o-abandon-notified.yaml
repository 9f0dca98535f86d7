# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Abandon as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {node: msc-alice, point: O_Abandon}
      - {eventReportBCSM: {eventTypeBCSM: oAbandon, legID: 1, messageType: notification}}
      - {node: msc-alice, point: O_Null, at: 5s}
      - {party: bob, state: idle, at: 5s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
