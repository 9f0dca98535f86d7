# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Disconnect of leg 2 as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: hang-up
expect:
  - in-order:
      - {node: msc-alice, point: O_Disconnect}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2, messageType: notification}}
      - {node: msc-alice, point: O_Null, at: 5s}
      - {party: alice, state: idle, cause: 16, at: 5s}
  - in-order:
      - {eventReportBCSM: {releaseCause: 16}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
