# TS 23.078 4.5.3.1.5.
caravan: 1
title: Connect takes the place of a pending forwarding
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: divert, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: dave}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: dave, state: ringing}
  - never: {party: carol, state: ringing}
