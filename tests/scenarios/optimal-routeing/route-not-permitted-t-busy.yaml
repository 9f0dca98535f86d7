# TS 23.078 4.6.1.6.2, and TS 23.079.
caravan: 1
title: A T-CSI service learns that a short cut may not forward the call
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct}
  bob: {msisdn: +447700900102, network: spain, t-csi: watch, forward: {not-reachable: paris}}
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
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: switch-off
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tBusy, routeNotPermitted: true}, from: msc-alice}
      - {party: paris, state: ringing}
