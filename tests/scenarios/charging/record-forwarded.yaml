# TS 23.078 4.6.2.14.
caravan: 1
title: In a forwarded call the data go into the forwarding subscriber's record
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: meter, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [furnishChargingInformation: {freeFormatData: c0de}, continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - carol: answer
  - wait: 9s
  - alice: hang-up
expect:
  - in-order:
      - {kind: cdr, node: gmsc, party: bob, case: MF, duration: 9s, freeFormatData: c0de}
  - {count: {kind: cdr, freeFormatData: c0de}, times: 1}
