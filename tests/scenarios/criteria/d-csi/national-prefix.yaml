# TS 23.078 4.2.1.2.2.3, step 4.
caravan: 1
title: A national prefix makes an unknown number national
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: "national:800", service: pass}]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 08001}
  - alice: {dial: 09001}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 08001}}
  - {count: initialDP, times: 1}
