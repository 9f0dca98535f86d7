# TS 23.018 7.1.2.
caravan: 1
title: Abroad, international means outside the serving country, and home may be excepted
networks:
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101, network: spain, barring: [outgoing-international]}
  bob: {msisdn: +447700900102, network: spain, barring: [outgoing-international-except-home]}
lines:
  shop: +442079460111
  madrid: +34910000000
  paris: +33199000000
steps:
  - alice: {dial: 00442079460111}
  - alice: {dial: 0910000000}
  - bob: {dial: paris}
  - wait: 1s
  - bob: {dial: shop}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 21}
      - {party: madrid, state: ringing}
      - {party: bob, state: idle, cause: 21}
      - {party: shop, state: ringing, at: 1s}
  - never: {party: paris, state: ringing}
  - never: {party: shop, state: ringing, at: 0s}
