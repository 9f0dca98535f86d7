# TS 23.078 4.6.2.3.2.
caravan: 1
title: A gap on address and service needs both to match
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: one, forward: {unconditional: shop}}
  carol: {msisdn: +447700900103, o-csi: two, forward: {unconditional: shop}}
lines:
  shop: +442079460111
services:
  one:
    key: 1
    rules:
      - when: initialDP
        send:
          - callGap:
              calledAddressValue: shop
              serviceKey: 1
              duration: 1m
              gapInterval: all
              releaseCause: 34
          - releaseCall: {cause: 16}
  two:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 1s
  - alice: {dial: bob}
  - alice: {dial: carol}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 34, at: 1s}
      - {initialDP: {serviceKey: 2, cGEncountered: null}}
      - {party: shop, state: ringing}
