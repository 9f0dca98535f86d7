# TS 23.078 4.6.2.6.2.
caravan: 1
title: Connect cannot name leg 1
subscribers:
  alice: {msisdn: +447700900101, o-csi: wrong}
  bob: {msisdn: +447700900102}
services:
  wrong:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob, legToBeConnected: 1}]
steps:
  - alice: {dial: 55}
expect:
  - in-order:
      - {kind: finding}
      - {connect.error: {error: unknownLegID}}
  - never: IAM
