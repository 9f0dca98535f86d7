# TS 23.078 4.5.2.1.4.
caravan: 1
title: The number from a dialled service does not trigger it again
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: +4477, service: divert}]}}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: carol}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: carol, state: ringing}
  - {count: initialDP, times: 1}
