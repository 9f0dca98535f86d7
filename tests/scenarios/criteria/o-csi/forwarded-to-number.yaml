# TS 23.078 4.2.1.2.1.
caravan: 1
title: A forwarded call is checked on the forwarded-to number
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    forward: {busy: shop, not-reachable: carol}
    o-csi: {collectedInfo: {service: pass, numbers: [+4420]}}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - bob: switch-off
  - dave: {dial: bob}
expect:
  - in-order:
      - {initialDP: {calledPartyNumber: shop}}
      - {csi: O-CSI, triggered: false}
      - {party: carol, state: ringing}
  - {count: initialDP, times: 1}
