# TS 23.078 4.6.1.6.2, column MT.
caravan: 1
title: With a short cut the T-CSI runs in the caller's switch, at that network's phase
networks:
  home: {optimal-routeing: true, phase: 2}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct}
  bob: {msisdn: +447700900102, network: spain, t-csi: watch}
services:
  direct:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob, bor-InterrogationRequested: true}]
  watch:
    key: 2
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: 8123}
  - bob: answer
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: termAttemptAuthorized, supportedCamelPhases: [1, 2, 3, 4]}, from: msc-alice}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer, or-Call: true}}
