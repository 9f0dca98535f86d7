# TS 23.078 4.3.1.6.
caravan: 1
title: The policy does not apply where the phase that the CSI asks for is supported
networks:
  spain: {country-code: 34, phase: 2}
subscribers:
  alice:
    msisdn: +447700900101
    network: spain
    o-csi: {collectedInfo: {service: pass}, phase: 2, fallback: bar}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: shop}
expect:
  - in-order:
      - initialDP
      - {party: shop, state: ringing}
