# TS 23.078 4.6.2.14.1.
caravan: 1
title: Each leg has its own free format data
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - furnishChargingInformation: {freeFormatData: aa, partyToCharge: 1}
          - furnishChargingInformation: {freeFormatData: bb, partyToCharge: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 9s
  - bob: hang-up
expect:
  - {count: {kind: cdr, node: msc-alice, leg: 1, freeFormatData: aa}, times: 1}
  - {count: {kind: cdr, node: msc-alice, leg: 2, freeFormatData: bb}, times: 1}
