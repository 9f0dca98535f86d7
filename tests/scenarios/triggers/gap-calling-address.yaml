# TS 23.078 4.6.2.3.2.
caravan: 1
title: A gap on a calling address holds for that caller in that switch alone
subscribers:
  alice: {msisdn: +447700900101, msc: central, o-csi: vote}
  bob: {msisdn: +447700900102, msc: central, o-csi: vote}
  carol: {msisdn: +447700900103, o-csi: vote}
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
              callingAddressValue: bob
              serviceKey: 1
              duration: 1m
              gapInterval: all
              releaseCause: 34
          - callGap: {callingAddressValue: carol, serviceKey: 1, duration: 1m, gapInterval: all}
          - releaseCall: {cause: 16}
      - when: initialDP
        send: [releaseCall: {cause: 16}]
steps:
  - alice: {dial: shop}
  - wait: 1s
  - alice: {dial: shop}
  - bob: {dial: shop}
  - carol: {dial: shop}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 16, at: 1s}
      - {party: bob, state: idle, cause: 34}
      - {party: carol, state: idle, cause: 16}
  - never: {initialDP: {callingPartyNumber: bob}}
