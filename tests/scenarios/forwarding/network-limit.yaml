# TS 23.018 7.2.1.1.
caravan: 1
title: A network may allow fewer forwardings than five
networks:
  home: {most-forwardings: 1}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103, forward: {busy: shop}}
  dave: {msisdn: +447700900104}
lines:
  shop: +442079460111
steps:
  - carol: busy
  - alice: {dial: bob}
  - wait: 1s
  - dave: {dial: carol}
expect:
  - in-order:
      - {party: alice, state: idle, at: 0s}
      - {party: shop, state: ringing, at: 1s}
  - never: {party: shop, state: ringing, at: 0s}
