# TS 23.018 7.2.3.
caravan: 1
title: A mobile that has answered pre-paging is not paged again
networks:
  home: {pre-paging: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - RR-PagingResponse
      - provideRoamingNumber.result
      - {party: bob, state: ringing, at: 0s}
  - {count: RR-PagingRequest, times: 1}
