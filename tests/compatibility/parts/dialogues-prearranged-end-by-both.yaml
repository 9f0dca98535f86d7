# TS 23.078 4.2.2, and ITU-T Q.771.
caravan: 1
title: Both sides can close a finished dialogue without a message
networks:
  home: {prearranged-end: true}
subscribers:
  alice: {msisdn: +447700900101, o-csi: divert}
lines:
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect: {destinationRoutingAddress: shop}
          - end: {prearranged: true}
steps:
  - alice: {dial: 8123}
  - wait: 1m
expect:
  - in-order:
      - {machine: gsmSSF, point: Idle, at: 0s}
      - {party: shop, state: ringing, at: 0s}
  - never: {end: {prearranged: null}}
  - never: abort
  - never: {kind: finding}
