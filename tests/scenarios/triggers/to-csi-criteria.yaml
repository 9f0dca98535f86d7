# TS 23.078 4.2.1.2 and 4.4.2.1.1.1.
caravan: 1
title: A TO-CSI triggers only for its own line and its own numbers
subscribers:
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
lines:
  office: {number: +442079460100, to-csi: {service: pass, numbers: [+4477]}}
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - office: {dial: shop}
  - office: hang-up
  - shop: {dial: bob}
  - wait: 1s
  - office: {dial: carol}
expect:
  - in-order:
      - {initialDP: {calledPartyNumber: carol}, at: 1s}
      - {party: carol, state: ringing}
  - {count: initialDP, times: 1}
