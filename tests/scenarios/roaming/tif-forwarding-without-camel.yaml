# TS 23.078 4.3.4.1, and TS 23.082.
caravan: 1
title: A short forwarded-to number is not used in a network that cannot translate it
networks:
  island: {country-code: 354, phase: 0}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, tif-csi: true, o-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: {forward: {busy: 8123}}
  - bob: {move: {network: island}}
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - {party: alice, state: idle, cause: 17}
  - never: {IAM: {calledPartyNumber: "8123"}}
