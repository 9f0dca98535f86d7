# TS 23.078 4.6.1.8.2.
caravan: 1
title: Resume Call Handling triggers at T_Busy when no relationship exists
networks:
  home: {optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: {tBusy: {service: divert}}, forward: {busy: shop}}
lines:
  office: +442079460100
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: office}]
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - resumeCallHandling
      - {initialDP: {eventTypeBCSM: tBusy, callForwardingSS-Pending: true, forwardingDestinationNumber: shop}, from: gmsc}
      - {party: office, state: ringing}
  - never: {party: shop, state: ringing}
