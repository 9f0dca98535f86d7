# TS 23.018 7.1.2 and 7.2.2.
caravan: 1
title: Barring when roaming starts with the move abroad
networks:
  spain: {country-code: 34}
subscribers:
  alice: {msisdn: +447700900101, barring: [incoming-when-roaming], odb: [outgoing-when-roaming]}
lines:
  shop: +442079460111
  madrid: +34910000000
steps:
  - shop: {dial: alice}
  - shop: hang-up
  - alice: {dial: shop}
  - alice: hang-up
  - wait: 1s
  - alice: {move: {network: spain}}
  - shop: {dial: alice}
  - alice: {dial: madrid}
expect:
  - in-order:
      - {party: alice, state: ringing, at: 0s}
      - {party: shop, state: ringing, at: 0s}
      - {sendRoutingInfo.error: {error: callBarred}, at: 1s}
      - {party: alice, state: idle, cause: 8, at: 1s}
  - never: {party: madrid, state: ringing}
