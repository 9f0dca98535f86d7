# TS 23.078 4.5.7.4.
caravan: 1
title: The way there and back must fit into Tssf
networks:
  far: {country-code: 61, latency: 600ms, tssf: 1s}
subscribers:
  alice: {msisdn: +447700900101, network: far, o-csi: pass}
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
  - wait: 20s
expect:
  - in-order:
      - initialDP
      - continue
      - {timer: Tssf, event: expired}
      - {party: alice, state: idle, cause: 31}
  - never: {party: shop, state: ringing}
