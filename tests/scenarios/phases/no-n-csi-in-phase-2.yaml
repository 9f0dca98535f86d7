# TS 23.078 4.3.3.
caravan: 1
title: A phase 2 network runs no N-CSI and no TO-CSI
networks:
  home: {phase: 2, n-csi: pass}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: pass}
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: shop}
  - office: {dial: bob}
expect:
  - in-order:
      - {party: shop, state: ringing}
      - {party: bob, state: ringing}
  - never: initialDP
