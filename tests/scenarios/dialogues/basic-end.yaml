# TS 23.078 4.2.2, and ITU-T Q.771.
caravan: 1
title: Operations in a closing message are obeyed, and the switch does not answer it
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
          - end
steps:
  - alice: {dial: 8123}
  - wait: 1m
expect:
  - in-order:
      - {name: end, from: scf}
      - {party: shop, state: ringing, at: 0s}
  - {count: end, times: 1}
  - never: abort
  - never: {kind: finding}
