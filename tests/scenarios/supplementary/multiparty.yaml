# TS 24.084.
caravan: 1
title: Joining two calls lets all three talk, and one may leave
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
  - alice: join
  - wait: 1s
  - bob: hang-up
expect:
  - in-order:
      - {party: alice, state: talking, with: [bob, carol], at: 1s}
      - {party: alice, state: talking, with: [carol], at: 2s}
  - in-order:
      - {party: bob, state: talking, with: [alice, carol], at: 1s}
