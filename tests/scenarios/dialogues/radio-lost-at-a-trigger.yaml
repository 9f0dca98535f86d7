# TS 23.078 4.4.2.1.1.1.
caravan: 1
title: A caller lost while the service thinks is not connected afterwards
subscribers:
  alice: {msisdn: +447700900101, o-csi: think}
lines:
  shop: +442079460111
services:
  think:
    key: 1
    rules:
      - when: initialDP
        after: 5s
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: 8123}
  - wait: 1s
  - alice: lose-coverage
  - wait: 1m
expect:
  - in-order:
      - {machine: gsmSSF, point: Idle, at: 1s}
  - never: {party: shop, state: ringing}
  - never: {kind: timer, event: expired}
