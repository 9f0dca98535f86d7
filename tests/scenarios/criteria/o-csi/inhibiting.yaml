# TS 23.078 4.2.1.2.1.
caravan: 1
title: Inhibiting lists trigger only when neither matches
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {collectedInfo: {service: pass, match: inhibiting, numbers: ["8"], lengths: [4]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 81}
  - alice: {dial: 5555}
  - alice: {dial: 55}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 55}}
  - {count: initialDP, times: 1}
