# TS 23.078 4.3.1.6.
caravan: 1
title: With the policy bar, the HLR bars outgoing calls until she is back
networks:
  island: {country-code: 354, phase: 0}
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: pass}, fallback: bar}}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {move: {network: island}}
  - alice: {dial: shop}
  - bob: {dial: alice}
  - bob: hang-up
  - wait: 1s
  - alice: {move: {network: home}}
  - alice: {dial: shop}
expect:
  - in-order:
      - {insertSubscriberData: {o-CSI: null, odb-Data: [outgoing]}}
      - {party: alice, state: idle, cause: 8}
      - {party: alice, state: ringing}
      - {name: initialDP, at: 1s}
      - {party: shop, state: ringing, at: 1s}
  - never: {party: shop, state: ringing, at: 0s}
