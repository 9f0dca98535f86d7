# TS 23.078 4.6.15.1.2.
caravan: 1
title: With pre-paging the gsmSCF learns that a mobile is out of coverage
networks:
  home: {pre-paging: true}
subscribers:
  alice: {msisdn: +447700900101}
services:
  control:
    key: 1
steps:
  - alice: lose-coverage
  - control: {send: [sendRoutingInfo: {msisdn: alice, pre-pagingSupported: true}]}
  - wait: 10s
  - control: {send: [sendRoutingInfo: {msisdn: alice}]}
expect:
  - in-order:
      - {name: searchForMS, at: 0s}
      - {sendRoutingInfo.error: {error: absentSubscriber}, at: 5s}
      - {name: sendRoutingInfo.result, at: 10s}
  - {count: searchForMS, times: 1}
