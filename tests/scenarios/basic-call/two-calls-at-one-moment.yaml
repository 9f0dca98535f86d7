# TS 23.018 7.3.1.2.
caravan: 1
title: Of two calls that reach a mobile at one moment, one finds her busy
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {no-reply: {to: dave, after: 20s}}}
  carol: {msisdn: +447700900103, forward: {no-reply: {to: dave, after: 20s}}}
  dave: {msisdn: +447700900104}
lines:
  shop: +442079460111
steps:
  - alice: {dial: bob}
  - shop: {dial: carol}
  - wait: 30s
expect:
  - {count: {party: dave, state: ringing}, times: 1}
  - {count: {state: idle, cause: 17}, times: 1}
