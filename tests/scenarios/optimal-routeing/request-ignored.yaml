# TS 23.078 4.6.2.6.2.
caravan: 1
title: A switch without optimal routeing ignores the request
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct}
  bob: {msisdn: +447700900102, network: spain}
services:
  direct:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - connect: {destinationRoutingAddress: bob, bor-InterrogationRequested: true}
steps:
  - alice: {dial: 8123}
  - bob: answer
expect:
  - in-order:
      - {name: sendRoutingInfo, from: gmsc}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, or-Call: null}}
  - never: connect.error
  - never: {name: sendRoutingInfo, from: msc-alice}
