# TS 23.018 7.2.3.1.
caravan: 1
title: A detached mobile is not paged
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - bob: switch-off
  - alice: {dial: bob}
  - wait: 1s
  - bob: switch-on
  - alice: {dial: bob}
expect:
  - in-order:
      - provideRoamingNumber.error
      - {party: alice, state: idle, cause: 20, at: 0s}
      - {party: bob, state: ringing, at: 1s}
  - {count: RR-PagingRequest, times: 1}
