# TS 23.018 7.3.2.
caravan: 1
title: A waiting call is forwarded on no reply, and a third call on busy
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    call-waiting: true
    forward: {no-reply: {to: shop, after: 10s}, busy: office}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
lines:
  office: +442079460100
  shop: +442079460111
steps:
  - alice: {dial: bob}
  - bob: answer
  - carol: {dial: bob}
  - wait: 1s
  - dave: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {party: office, state: ringing, at: 1s}
      - {party: shop, state: ringing, identity: carol, at: 10s}
  - never: {party: alice, state: idle}
