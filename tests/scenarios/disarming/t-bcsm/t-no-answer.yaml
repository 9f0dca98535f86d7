# TS 23.078 4.4.4, one row of the table. The request gets no answer, so no release disarms the rest.
caravan: 1
title: T_No_Answer disarms the called leg's events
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
                - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - watch:
      send:
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tNoAnswer, monitorMode: interrupted}
              - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tMidCall, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 1}
              - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 2}
              - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: callAccepted, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tChangeOfPosition, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tServiceChange, monitorMode: notifyAndContinue}
  - wait: 2m
expect:
  - {count: {dp: tBusy, armed: disarmed}, times: 1}
  - {count: {dp: tNoAnswer, armed: disarmed}, times: 1}
  - {count: {dp: tAnswer, armed: disarmed}, times: 1}
  - {count: {dp: tMidCall, armed: disarmed}, times: 1}
  - {count: {dp: tDisconnect, leg: 2, armed: disarmed}, times: 1}
  - {count: {dp: callAccepted, armed: disarmed}, times: 1}
  - {count: {dp: tChangeOfPosition, armed: disarmed}, times: 1}
  - {count: {dp: tServiceChange, armed: disarmed}, times: 1}
  - never: {dp: tDisconnect, leg: 1, armed: disarmed}
  - never: {dp: tAbandon, armed: disarmed}
  - in-order:
      - {dp: tNoAnswer, armed: disarmed}
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer, messageType: request}}
  - {count: eventReportBCSM, times: 1}
