# TS 23.078 4.5.3.1.5.
caravan: 1
title: The GMSC releases a group call that a service sends elsewhere
subscribers:
  alice:
    msisdn: +447700900101
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1, outgoing-access: true}
  bob:
    msisdn: +447700900102
    t-csi: divert
    cug: {groups: [{index: 1, interlock: 0044000a}], incoming-access: true}
  carol: {msisdn: +447700900103}
lines:
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: bob}
  - wait: 1s
  - carol: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo.result: {cugSubscriptionFlag: true}}
      - connect
      - {party: alice, state: idle, at: 0s}
      - {party: shop, state: ringing, at: 1s}
  - never: {party: shop, state: ringing, at: 0s}
