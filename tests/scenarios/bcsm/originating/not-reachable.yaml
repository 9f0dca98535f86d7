# TS 23.078 4.4.2.1.
caravan: 1
title: A called party who cannot be reached leads to O_Busy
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
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: switch-off
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: gmsc, point: T_Busy}
      - {eventReportBCSM: {eventTypeBCSM: oCalledPartyBusy, busyCause: 20}}
  - {count: eventReportBCSM, times: 1}
