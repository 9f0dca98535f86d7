# TS 23.078 4.3.3.
caravan: 1
title: Each N-CSI number has its own default call handling, and emergency calls need none
networks:
  home:
    n-csi: {numbers: [{number: +442079460111, service: pass, default: continue}], service: pass}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
lines:
  office: +442079460100
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - scf: down
  - alice: {dial: shop}
  - bob: {dial: office}
  - carol: {dial: 112}
  - wait: 15s
expect:
  - in-order:
      - {party: shop, state: ringing, at: 10s}
  - in-order:
      - {party: bob, state: idle, cause: 31, at: 10s}
  - never: {party: office, state: ringing}
  - never: {name: initialDP, from: msc-carol}
