# TS 23.078 4.3.1.6 and 4.6.7.1.
caravan: 1
title: Withdrawing a CSI lifts the barring that stood in for it
networks:
  island: {country-code: 354, phase: 0}
subscribers:
  alice:
    msisdn: +447700900101
    network: island
    o-csi: {collectedInfo: {service: pass}, fallback: bar}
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
  - wait: 1s
  - hlr: {deactivate: {subscriber: alice, csi: o-csi}}
  - alice: {dial: shop}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 8, at: 0s}
      - {party: shop, state: ringing, at: 1s}
