# TS 23.018 7.3.1.2. Each caller finds her not reachable.
caravan: 1
title: A mobile that is only being paged is not busy
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: pass}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: lose-coverage
  - alice: {dial: bob}
  - wait: 1s
  - carol: {dial: bob}
  - wait: 10s
expect:
  - {count: {party: alice, state: idle, cause: 20}, times: 1}
  - {count: {party: carol, state: idle, cause: 20}, times: 1}
  - never: {initialDP: {subscriberState: camelBusy}}
