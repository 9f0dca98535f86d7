# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: Call_Accepted as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: callAccepted, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: gmsc, point: Call_Accepted}
      - {eventReportBCSM: {eventTypeBCSM: callAccepted, legID: 2, messageType: notification}}
      - {node: gmsc, point: T_Alerting, at: 0s}
      - {party: alice, hears: ringback, at: 0s}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
