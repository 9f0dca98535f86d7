# TS 23.078 4.6.2.14.
caravan: 1
title: In an MT call the data go into the GMSC's record
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [furnishChargingInformation: {freeFormatData: c0de}, continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - bob: answer
  - wait: 9s
  - bob: hang-up
expect:
  - in-order:
      - {kind: cdr, node: gmsc, party: bob, case: MT, duration: 9s, freeFormatData: c0de}
  - {count: {kind: cdr, freeFormatData: c0de}, times: 1}
