# TS 23.078 4.6.2.3.2.
caravan: 1
title: A manual gap outranks a later one for overload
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
              duration: 1m
              gapInterval: 0s
              controlType: manuallyInitiated
          - callGap: {serviceKey: 1, duration: 1m, gapInterval: all, controlType: sCPOverloaded}
          - releaseCall: {cause: 16}
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: shop}
  - wait: 1s
  - alice: {dial: shop}
expect:
  - in-order:
      - {initialDP: {cGEncountered: manualCGencountered}, at: 1s}
      - {party: shop, state: ringing, at: 1s}
