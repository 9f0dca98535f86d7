# The standard sets no limit, so the simulator has its own.
caravan: 1
title: A service that repeats a refused operation stops the run
subscribers:
  alice: {msisdn: +447700900101, o-csi: stubborn}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  stubborn:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob, legToBeConnected: 1}]
      - when: connect.error
        send: [connect: {destinationRoutingAddress: bob, legToBeConnected: 1}]
steps:
  - alice: {dial: bob}
  - bob: {dial: carol}
expect:
  - in-order:
      - connect.error
      - connect.error
  - never: {party: carol, state: ringing}
