# TS 23.018 7.3.2, and TS 23.088.
caravan: 1
title: Forwarding that has become international by roaming is not invoked
networks:
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, barring: [outgoing-international], forward: {busy: shop}}
lines:
  shop: +442079460111
steps:
  - bob: {move: {network: spain}}
  - bob: busy
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 17}
  - never: {party: shop, state: ringing}
