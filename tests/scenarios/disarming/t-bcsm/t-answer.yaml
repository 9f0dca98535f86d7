# TS 23.078 4.4.4, one row of the table. The request gets no answer, so no release disarms the rest.
caravan: 1
title: T_Answer disarms the events of call set-up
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
              - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tAnswer, monitorMode: interrupted}
              - {eventTypeBCSM: tMidCall, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 1}
              - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 2}
              - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: callAccepted, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tChangeOfPosition, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tServiceChange, monitorMode: notifyAndContinue}
  - bob: answer
expect:
  - {count: {dp: tBusy, armed: disarmed}, times: 1}
  - {count: {dp: tNoAnswer, armed: disarmed}, times: 1}
  - {count: {dp: tAnswer, armed: disarmed}, times: 1}
  - {count: {dp: tAbandon, armed: disarmed}, times: 1}
  - {count: {dp: callAccepted, armed: disarmed}, times: 1}
  - never: {dp: tMidCall, armed: disarmed}
  - never: {dp: tDisconnect, leg: 1, armed: disarmed}
  - never: {dp: tDisconnect, leg: 2, armed: disarmed}
  - never: {dp: tChangeOfPosition, armed: disarmed}
  - never: {dp: tServiceChange, armed: disarmed}
  - in-order:
      - {dp: tAnswer, armed: disarmed}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer, messageType: request}}
  - {count: eventReportBCSM, times: 1}
