# TS 23.078 4.4.4, one row of the table. The request gets no answer, so no release disarms the rest.
caravan: 1
title: T_Disconnect of leg 1 disarms the caller's events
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
  - bob: answer
  - watch:
      send:
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tMidCall, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}
              - {eventTypeBCSM: tDisconnect, monitorMode: notifyAndContinue, legID: 2}
              - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: callAccepted, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tChangeOfPosition, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: tServiceChange, monitorMode: notifyAndContinue}
  - alice: hang-up
expect:
  - {count: {dp: tDisconnect, leg: 1, armed: disarmed}, times: 1}
  - {count: {dp: tAbandon, armed: disarmed}, times: 1}
  - never: {dp: tBusy, armed: disarmed}
  - never: {dp: tNoAnswer, armed: disarmed}
  - never: {dp: tAnswer, armed: disarmed}
  - never: {dp: tMidCall, armed: disarmed}
  - never: {dp: tDisconnect, leg: 2, armed: disarmed}
  - never: {dp: callAccepted, armed: disarmed}
  - never: {dp: tChangeOfPosition, armed: disarmed}
  - never: {dp: tServiceChange, armed: disarmed}
  - in-order:
      - {dp: tDisconnect, leg: 1, armed: disarmed}
      - {eventReportBCSM: {eventTypeBCSM: tDisconnect, messageType: request}}
  - {count: eventReportBCSM, times: 1}
