# TS 23.078 4.4.4, one row of the table. The request gets no answer, so no release disarms the rest.
caravan: 1
title: O_Disconnect of leg 1 disarms the caller's events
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
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - watch:
      send:
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oCalledPartyBusy, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
              - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
              - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oChangeOfPosition, monitorMode: notifyAndContinue}
              - {eventTypeBCSM: oServiceChange, monitorMode: notifyAndContinue}
  - alice: hang-up
expect:
  - {count: {dp: oMidCall, armed: disarmed}, times: 1}
  - {count: {dp: oDisconnect, leg: 1, armed: disarmed}, times: 1}
  - {count: {dp: oAbandon, armed: disarmed}, times: 1}
  - {count: {dp: oChangeOfPosition, armed: disarmed}, times: 1}
  - {count: {dp: oServiceChange, armed: disarmed}, times: 1}
  - never: {dp: routeSelectFailure, armed: disarmed}
  - never: {dp: oCalledPartyBusy, armed: disarmed}
  - never: {dp: oNoAnswer, armed: disarmed}
  - never: {dp: oAnswer, armed: disarmed}
  - never: {dp: oDisconnect, leg: 2, armed: disarmed}
  - never: {dp: oTermSeized, armed: disarmed}
  - in-order:
      - {dp: oDisconnect, leg: 1, armed: disarmed}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, messageType: request}}
  - {count: eventReportBCSM, times: 1}
