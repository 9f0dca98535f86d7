# TS 23.078 4.4.5.2.
caravan: 1
title: A call from a line meets the subscriber's T-CSI
subscribers:
  bob: {msisdn: +447700900102, t-csi: pass}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - shop: {dial: 07700900102}
  - bob: answer
expect:
  - in-order:
      - {name: IAM, from: pstn, to: gmsc}
      - {initialDP: {callingPartyNumber: shop, calledPartyNumber: bob}}
      - {party: shop, state: talking, with: [bob]}
