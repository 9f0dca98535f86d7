# TS 23.078 4.6.7.4.2.
caravan: 1
title: Without the GMSC's support the visited MSC forwards the call
networks:
  spain: {country-code: 34, optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, network: spain, forward: {busy: shop}}
lines:
  shop: +442079460111
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - {provideRoamingNumber: {orNotSupportedInGMSC: true}}
      - {IAM: {calledPartyNumber: shop}, from: msc-bob}
      - {party: shop, state: ringing}
  - never: resumeCallHandling
