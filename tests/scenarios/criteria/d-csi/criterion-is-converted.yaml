# TS 23.078 4.2.1.2.2.3, steps 4 and 5.
caravan: 1
title: The listed number is converted as the dialled one is
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: 0800, service: pass}]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: +448001}
  - alice: {dial: +338001}
  - alice: {dial: national:8002}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: +448001}}
      - {initialDP: {calledPartyBCDNumber: "national:8002"}}
  - {count: initialDP, times: 2}
