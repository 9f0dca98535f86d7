# TS 23.078 4.3.1.6.
caravan: 1
title: Where the policy bars her calls, she cannot forward past her O-CSI either
networks:
  island: {country-code: 354, phase: 0}
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    network: island
    o-csi: {collectedInfo: {service: pass}, fallback: bar}
    forward: {busy: shop}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - never: {party: shop, state: ringing}
