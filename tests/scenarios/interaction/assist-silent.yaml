# TS 23.078 4.6.4.2.
caravan: 1
title: A gsmSRF that gets no instruction does not hold the call for ever
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]
steps:
  - alice: {dial: bob}
  - wait: 10m
expect:
  - in-order:
      - {name: assistRequestInstructions, at: 0s}
      - {party: alice, state: idle, cause: 31}
