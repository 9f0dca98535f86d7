# TS 23.078 4.3.1.6.
caravan: 1
title: A network without CAMEL lets the call proceed
networks:
  island: {country-code: 354, phase: 0}
subscribers:
  alice: {msisdn: +447700900101, network: island, o-csi: bar}
  bob: {msisdn: +447700900102}
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {csi: O-CSI, triggered: false}
      - {party: bob, state: ringing}
  - never: initialDP
