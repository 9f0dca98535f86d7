# TS 23.078 4.6.2.14.
caravan: 1
title: A call that the service releases still has its record
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [furnishChargingInformation: {freeFormatData: dead}, releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {kind: cdr, party: alice, duration: 0s, cause: 21, freeFormatData: dead}
