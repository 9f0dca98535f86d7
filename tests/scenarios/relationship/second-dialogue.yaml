# TS 23.078 4.6.1.8.2, Enhanced Dialled Services Allowed.
caravan: 1
title: A dialled service may not arm events beside an open dialogue
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch, d-csi: {numbers: [{number: +44, service: watch}]}}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: analyzedInformation, enhancedDialledServicesAllowed: null}}
      - requestReportBCSMEvent.error
  - {count: {eventReportBCSM: {eventTypeBCSM: oAnswer}}, times: 1}
