# TS 23.078 4.6.2.9.2 and 4.6.1.6.2.
caravan: 1
title: On request the caller's switch asks the HLR itself, and reports the short cut at answer
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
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
          - continueWithArgument: {bor-InterrogationRequested: true}
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {sendRoutingInfo: {or-Interrogation: true}, from: msc-alice}
      - {name: IAM, from: msc-alice, to: msc-bob}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, or-Call: true}}
  - never: {kind: flow, to: gmsc}
