# TS 23.078 4.6.1.6.2, and TS 23.079.
caravan: 1
title: A short cut that would forward to a third country is given up, and both services are told
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct}
  bob: {msisdn: +447700900102, network: spain, o-csi: watch, forward: {unconditional: paris}}
lines:
  paris: +33199000000
services:
  direct:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {bor-InterrogationRequested: true}]
  watch:
    key: 2
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAbandon, routeNotPermitted: true}, from: msc-alice}
      - {name: sendRoutingInfo, from: gmsc}
      - {party: paris, state: ringing}
