# TS 23.078 4.6.1.8.2.
caravan: 1
title: Enhanced dialled services are offered for the D-CSI and the N-CSI separately
networks:
  home: {n-csi: watch, offered-functionalities: [servingNetworkEnhancedDialledServices]}
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: +44, service: watch}]}}
lines:
  shop: +442079460111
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
  - alice: {dial: shop}
  - shop: answer
expect:
  - in-order:
      - {initialDP: {enhancedDialledServicesAllowed: null}}
      - requestReportBCSMEvent.error
      - {initialDP: {enhancedDialledServicesAllowed: true}}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}}
  - {count: eventReportBCSM, times: 1}
