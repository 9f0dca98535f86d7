# TS 23.078 4.4.4, one row of the table. The request gets no answer, so no release disarms the rest.
caravan: 1
title: O_Busy disarms the called leg's events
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
                - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
                - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oChangeOfPosition, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oServiceChange, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - {count: {dp: routeSelectFailure, armed: disarmed}, times: 1}
  - {count: {dp: oCalledPartyBusy, armed: disarmed}, times: 1}
  - {count: {dp: oNoAnswer, armed: disarmed}, times: 1}
  - {count: {dp: oAnswer, armed: disarmed}, times: 1}
  - {count: {dp: oDisconnect, leg: 2, armed: disarmed}, times: 1}
  - {count: {dp: oTermSeized, armed: disarmed}, times: 1}
  - never: {dp: oMidCall, armed: disarmed}
  - never: {dp: oDisconnect, leg: 1, armed: disarmed}
  - never: {dp: oAbandon, armed: disarmed}
  - never: {dp: oChangeOfPosition, armed: disarmed}
  - never: {dp: oServiceChange, armed: disarmed}
  - in-order:
      - {dp: oCalledPartyBusy, armed: disarmed}
      - {eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy, messageType: request}}
  - {count: eventReportBCSM, times: 1}
