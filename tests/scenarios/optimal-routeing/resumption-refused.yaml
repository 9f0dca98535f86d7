# TS 23.078 4.6.11.1, and TS 23.079.
caravan: 1
title: A switch abroad does not take back a call that goes on to a third country
networks:
  home: {optimal-routeing: true}
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: direct}
  bob: {msisdn: +447700900102, network: spain, forward: {busy: paris}}
lines:
  paris: +33199000000
services:
  direct:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {bor-InterrogationRequested: true}]
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - {name: resumeCallHandling, to: msc-alice}
      - {resumeCallHandling.error: {error: or-NotAllowed}}
      - {IAM: {calledPartyNumber: paris}, from: msc-bob}
      - {party: paris, state: ringing}
