# TS 23.018 7.3.1.2.
caravan: 1
title: A mobile without coverage is paged in vain
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - bob: lose-coverage
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - RR-PagingRequest
      - {timer: paging, event: expired}
      - {node: msc-bob, point: T_Busy}
      - {party: alice, state: idle, cause: 20}
  - never: {party: bob, state: ringing}
