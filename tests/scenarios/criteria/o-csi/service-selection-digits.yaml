# TS 23.078 4.2.1.2.1.
caravan: 1
title: Star and hash are part of the number that is checked
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: pass, numbers: ["*7"]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: "*70#"}
  - alice: {dial: 70}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: "*70#"}}
  - {count: initialDP, times: 1}
