# ITU-T Q.764. The run goes on.
caravan: 1
title: Services that forward in a circle are ended by the hop counter
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: there}
  carol: {msisdn: +447700900103, t-csi: back}
  dave: {msisdn: +447700900104}
services:
  there:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: carol}]
  back:
    key: 2
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - alice: {dial: bob}
  - alice: {dial: dave}
expect:
  - in-order:
      - {kind: finding}
      - {party: alice, state: idle, cause: 25}
      - {party: dave, state: ringing}
