# TS 23.078 4.4.2.1. An unanswered dialogue can only be aborted.
caravan: 1
title: The caller can give up while the call waits at a TDP
subscribers:
  alice: {msisdn: +447700900101, o-csi: slow}
  bob: {msisdn: +447700900102}
services:
  slow:
    key: 1
    rules:
      - when: initialDP
        after: 5s
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - alice: hang-up
  - wait: 1m
expect:
  - in-order:
      - {node: msc-alice, point: O_Abandon, at: 2s}
      - {name: abort, from: msc-alice}
      - {kind: finding, at: 5s}
  - never: IAM
  - never: {timer: Tssf, event: expired}
