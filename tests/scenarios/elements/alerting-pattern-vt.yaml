# TS 23.078 4.6.2.6.2 and 4.6.2.9.2, column VT.
caravan: 1
title: Either operation sets how a call in the visited MSC rings
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: edit}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send: [connect: {destinationRoutingAddress: bob, alertingPattern: "000005"}]
      - when: initialDP
        send: [continueWithArgument: {alertingPattern: "000006"}]
steps:
  - alice: {dial: bob}
  - alice: hang-up
  - wait: 1s
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: bob, state: ringing, alertingPattern: "000005", at: 0s}
      - {party: bob, state: ringing, alertingPattern: "000006", at: 1s}
