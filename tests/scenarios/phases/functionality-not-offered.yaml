# TS 23.078 4.6.1.8.2.
caravan: 1
title: A switch lists the parts of phase 4 that it offers, and refuses the events of others
networks:
  home: {offered-functionalities: [alertingDP]}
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
                - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue, legID: 1}
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oChangeOfPosition, monitorMode: notifyAndContinue, legID: 1}
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oServiceChange, monitorMode: notifyAndContinue, legID: 1}
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {initialDP: {offeredCamel4Functionalities: [alertingDP]}}
      - {eventReportBCSM: {eventTypeBCSM: oTermSeized, locationInformation: null}}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, chargeIndicator: null}}
  - {count: requestReportBCSMEvent.error, times: 3}
