# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Mid_Call as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tMidCall, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: {keys: "7"}
expect:
  - in-order:
      - {node: msc-bob, point: T_Mid_Call}
      - {eventReportBCSM: {eventTypeBCSM: tMidCall, legID: 2, messageType: notification}}
      - {node: msc-bob, point: T_Active, at: 5s}
  - in-order:
      - {eventReportBCSM: {dTMFDigitsCompleted: "7"}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
