# TS 23.078 4.6.2.9.2, column MF.
caravan: 1
title: A leg that a visited MSC forwards can take the short cut
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct, vt-csi: divert}
  bob: {msisdn: +447700900102, network: spain}
lines:
  shop: +442079460111
services:
  direct:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continueWithArgument: {bor-InterrogationRequested: true}
  divert:
    key: 2
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob, oCSIApplicable: true}]
steps:
  - shop: {dial: alice}
  - bob: answer
expect:
  - in-order:
      - {sendRoutingInfo: {or-Interrogation: true}, from: msc-alice}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, or-Call: true}}
