# TS 23.078 4.2.1.2.1.
caravan: 1
title: Only a listed basic service triggers
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {collectedInfo: {service: pass, basic-services: [video, fax]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 551}
  - alice: {dial: {number: 552, service: fax}}
  - alice: {dial: {number: 553, service: data}}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 552}}
  - {count: initialDP, times: 1}
