# TS 23.082, and TS 23.078 4.6.7.2.
caravan: 1
title: Forwarding that she registers reaches her VLR, and ends when she clears it
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
steps:
  - bob: {forward: {no-reply: {to: shop, after: 5s}}}
  - alice: {dial: bob}
  - wait: 6s
  - alice: hang-up
  - bob: {forward: {}}
  - alice: {dial: bob}
  - wait: 1m
expect:
  - in-order:
      - registerSS
      - {name: insertSubscriberData, to: vlr-bob}
      - {party: shop, state: ringing, at: 5s}
      - {party: bob, state: ringing, at: 6s}
  - {count: {party: shop, state: ringing}, times: 1}
