# TS 23.078 4.6.2.9.2, column MF.
caravan: 1
title: A leg that the GMSC forwards ignores the request for a short cut
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101, o-csi: direct, forward: {unconditional: bob}}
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
steps:
  - shop: {dial: alice}
  - bob: answer
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oAnswer, or-Call: null}}, times: 1}
  - never: {sendRoutingInfo: {or-Interrogation: true}}
