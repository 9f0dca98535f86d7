# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Service_Change as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tServiceChange, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: {change-service: video}
expect:
  - in-order:
      - {node: gmsc, point: T_Service_Change}
      - {eventReportBCSM: {eventTypeBCSM: tServiceChange, legID: 2, messageType: notification}}
      - {node: gmsc, point: T_Active, at: 5s}
  - in-order:
      - {eventReportBCSM: {initiatorOfServiceChange: a-side}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
