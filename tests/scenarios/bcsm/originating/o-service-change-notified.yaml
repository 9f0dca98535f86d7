# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: O_Service_Change as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: oServiceChange, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: {change-service: video}
expect:
  - in-order:
      - {node: msc-alice, point: O_Service_Change}
      - {eventReportBCSM: {eventTypeBCSM: oServiceChange, legID: 1, messageType: notification}}
      - {node: msc-alice, point: O_Active, at: 5s}
  - in-order:
      - {eventReportBCSM: {initiatorOfServiceChange: b-side}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
