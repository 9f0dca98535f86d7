# TS 23.078 4.6.2.3.2 and 4.3.1.4.
caravan: 1
title: A gapped call with default handling continue goes on without its service
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: bar, default: continue}}}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send:
          - callGap: {calledAddressValue: +4420, duration: 1m, gapInterval: all, releaseCause: 34}
          - releaseCall: {cause: 21}
steps:
  - alice: {dial: shop}
  - wait: 1s
  - alice: {dial: bob}
  - wait: 1s
  - alice: {dial: shop}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: bob, cGEncountered: null}, at: 1s}
      - {party: shop, state: ringing, at: 2s}
  - {count: initialDP, times: 2}
