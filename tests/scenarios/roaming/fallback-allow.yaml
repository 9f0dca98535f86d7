# TS 23.078 4.3.1.6.
caravan: 1
title: With the policy allow, calls in an older network go without the service
networks:
  spain: {country-code: 34, phase: 3}
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: pass}, fallback: allow}}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {move: {network: spain}}
  - alice: {dial: shop}
expect:
  - in-order:
      - {insertSubscriberData: {o-CSI: null, odb-Data: null}}
      - {party: shop, state: ringing}
  - never: initialDP
