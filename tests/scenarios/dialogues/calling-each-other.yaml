# TS 23.018 7.3.1.
caravan: 1
title: Two who call each other at one moment both find the other busy
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - together: [alice: {dial: bob}, bob: {dial: alice}]
  - wait: 10s
expect:
  - {count: {party: alice, state: idle}, times: 1}
  - {count: {party: bob, state: idle}, times: 1}
  - never: {kind: party, state: ringing}
