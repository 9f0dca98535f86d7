# TS 23.078 4.4.3.1 and 4.6.1.6.
caravan: 1
title: T_Busy as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: gmsc, point: T_Busy}
      - {eventReportBCSM: {eventTypeBCSM: tBusy, legID: 2, messageType: notification}}
      - {node: gmsc, point: T_Exception, at: 0s}
      - {party: alice, state: idle, cause: 17, at: 0s}
  - in-order:
      - {eventReportBCSM: {busyCause: 17}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
