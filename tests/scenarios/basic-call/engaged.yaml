# TS 23.018 7.3.1.2.
caravan: 1
title: A subscriber who is in a call is busy
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
steps:
  - alice: {dial: bob}
  - bob: answer
  - carol: {dial: bob}
  - dave: {dial: dave}
expect:
  - {count: {party: carol, state: idle, cause: 17}, times: 1}
  - {count: {party: dave, state: idle, cause: 17}, times: 1}
  - {count: {party: bob, state: ringing}, times: 1}
  - never: {party: alice, state: idle}
