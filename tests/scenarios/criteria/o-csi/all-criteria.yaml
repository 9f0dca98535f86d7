# TS 23.078 4.2.1.2.1.
caravan: 1
title: Every criterion that is present must be met
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {collectedInfo: {service: pass, numbers: ["8"], basic-services: [video]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 81}
  - alice: {dial: {number: 55, service: video}}
  - alice: {dial: {number: 82, service: video}}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 82}}
  - {count: initialDP, times: 1}
