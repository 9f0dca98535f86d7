# TS 23.078 4.4.2.1, O_No_Answer.
caravan: 1
title: The network ends the ringing of a mobile and of a line with cause 19
networks:
  home: {no-answer: 45s}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
lines:
  shop: +442079460111
steps:
  - alice: {dial: bob}
  - carol: {dial: shop}
  - wait: 1m
expect:
  - {count: {party: alice, state: idle, cause: 19, at: 45s}, times: 1}
  - {count: {party: bob, state: idle, at: 45s}, times: 1}
  - {count: {party: carol, state: idle, cause: 19, at: 45s}, times: 1}
  - {count: {party: shop, state: idle, at: 45s}, times: 1}
