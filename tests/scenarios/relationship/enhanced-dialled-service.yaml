# TS 23.078 4.6.1.8.2, Enhanced Dialled Services Allowed.
caravan: 1
title: A dialled service may arm events when no other dialogue is open
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: 55, service: hunt}]}}
  bob: {msisdn: +447700900102}
services:
  hunt:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - connect: {destinationRoutingAddress: bob}
steps:
  - alice: {dial: 55}
  - bob: answer
expect:
  - in-order:
      - {initialDP: {enhancedDialledServicesAllowed: true}}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}}
