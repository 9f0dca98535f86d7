# TS 23.078 4.2.1.2.2.3, step 4. Initial DP has the number as dialled.
caravan: 1
title: An international prefix is removed for the comparison only
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: +44800, service: pass}]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 00448001}
  - alice: {dial: 00338001}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 00448001}}
  - {count: initialDP, times: 1}
