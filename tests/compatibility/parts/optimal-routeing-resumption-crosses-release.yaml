# TS 23.078 4.6.11.1.
caravan: 1
title: A call that its caller has left is not taken back
networks:
  home: {optimal-routeing: true, latency: 100ms}
subscribers:
  bob: {msisdn: +447700900102, forward: {busy: shop}}
lines:
  office: +442079460100
  shop: +442079460111
steps:
  - office: {dial: bob}
  - together: [office: hang-up, bob: reject]
  - wait: 3m
expect:
  - never: {party: shop, state: talking}
  - never: {kind: timer, event: expired}
  - {count: {party: bob, state: idle}, times: 1}
