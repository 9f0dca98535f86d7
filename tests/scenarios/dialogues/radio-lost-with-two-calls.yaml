# TS 24.083.
caravan: 1
title: Loss of radio contact ends the held call too
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
  - alice: {dial: carol}
  - carol: answer
  - wait: 1s
  - alice: lose-coverage
expect:
  - {count: {party: bob, state: idle, cause: 41, at: 1s}, times: 1}
  - {count: {party: carol, state: idle, cause: 41, at: 1s}, times: 1}
