# TS 23.078 4.2.1.2.1.
caravan: 1
title: An enabling length triggers for numbers of just that length
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: pass, lengths: [4]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 555}
  - alice: {dial: 5555}
  - alice: {dial: 55555}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 5555}}
  - {count: initialDP, times: 1}
