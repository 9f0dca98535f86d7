# TS 23.078 4.6.2.3.2 and 4.6.1.8.2.
caravan: 1
title: A gap lets one call through in each interval, marks it, and runs out
subscribers:
  alice: {msisdn: +447700900101, o-csi: vote}
lines:
  shop: +442079460111
services:
  vote:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send:
          - callGap:
              serviceKey: 1
              duration: 30s
              gapInterval: 10s
              controlType: sCPOverloaded
              releaseCause: 34
          - releaseCall: {cause: 16}
      - when: initialDP
        send: [releaseCall: {cause: 16}]
steps:
  - alice: {dial: shop}
  - wait: 11s
  - alice: {dial: shop}
  - wait: 4s
  - alice: {dial: shop}
  - wait: 7s
  - alice: {dial: shop}
  - wait: 9s
  - alice: {dial: shop}
expect:
  - in-order:
      - {initialDP: {cGEncountered: null}, at: 0s}
      - {initialDP: {cGEncountered: scpOverload}, at: 11s}
      - {party: alice, state: idle, cause: 34, at: 15s}
      - {initialDP: {cGEncountered: scpOverload}, at: 22s}
      - {initialDP: {cGEncountered: null}, at: 31s}
  - {count: initialDP, times: 4}
