# TS 23.078 5.
caravan: 1
title: A mobile that is off gets no question
subscribers:
  alice: {msisdn: +447700900101}
services:
  logic:
    key: 1
steps:
  - alice: switch-off
  - logic: {send: [unstructuredSS-Request: {ussd-String: Hello, msisdn: alice}]}
expect:
  - in-order:
      - {unstructuredSS-Request.error: {error: absentSubscriber}, to: scf}
  - never: {kind: finding}
