# TS 23.078 4.6.2.3.1.
caravan: 1
title: A gap on an address with another gsmSCF's identity spares this one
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
          - callGap: {serviceKey: 1, scfID: +449999, duration: 1m, gapInterval: all}
          - releaseCall: {cause: 16}
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: shop}
  - wait: 1s
  - alice: {dial: shop}
expect:
  - in-order:
      - {initialDP: {cGEncountered: null}, at: 1s}
      - {party: shop, state: ringing}
