# TS 23.078 4.2.1.2.1. No prefix is converted, and equal digits are not enough.
caravan: 1
title: A number matches only with the same nature of address
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: pass, numbers: [+44800]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 08001}
  - alice: {dial: 00448001}
  - alice: {dial: 448001}
  - alice: {dial: national:8001}
  - alice: {dial: +448001}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: +448001}}
  - {count: initialDP, times: 1}
