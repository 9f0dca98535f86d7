# TS 23.078 4.2.1.2.2.3.
caravan: 1
title: The first listed number that matches chooses the service
subscribers:
  alice:
    msisdn: +447700900101
    d-csi: {numbers: [{number: 123, service: narrow}, {number: 12, service: wide}]}
services:
  narrow:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
  wide:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 1234}
  - alice: {dial: 1299}
expect:
  - in-order:
      - {initialDP: {serviceKey: 1, calledPartyBCDNumber: 1234}}
      - {initialDP: {serviceKey: 2, calledPartyBCDNumber: 1299}}
  - {count: initialDP, times: 2}
