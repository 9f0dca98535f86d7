# TS 23.078 4.3.5.6 and 4.3.6.6.
caravan: 1
title: A T- or VT-CSI that cannot run bars calls to her, and not her own
networks:
  home: {phase: 3}
  spain: {country-code: 34, phase: 2}
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    network: spain
    vt-csi: {termAttemptAuthorized: {service: pass}, phase: 3, fallback: bar}
  carol: {msisdn: +447700900103, t-csi: {termAttemptAuthorized: {service: pass}, fallback: bar}}
  dave: {msisdn: +447700900104}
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
  - dave: {dial: carol}
  - bob: {dial: shop}
expect:
  - in-order:
      - {party: alice, state: idle}
      - {party: dave, state: idle}
      - {party: shop, state: ringing}
  - never: initialDP
  - never: {party: bob, state: ringing}
  - never: {party: carol, state: ringing}
