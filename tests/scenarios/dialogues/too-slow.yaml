# TS 23.078 4.5.2.1.1, and ITU-T Q.774.
caravan: 1
title: An instruction that comes after Tssf changes nothing
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: divert, default: continue}}}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - scf: {slow: 12s}
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 10s}
      - {party: bob, state: ringing, at: 10s}
  - never: {party: shop, state: ringing}
  - never: {party: alice, state: idle}
