# TS 23.078 4.4.2.1.1.3 and 4.6.12.4.2.
caravan: 1
title: International barring judges the number that the service chose
subscribers:
  alice: {msisdn: +447700900101, o-csi: swap, barring: [outgoing-international]}
lines:
  shop: +442079460111
  madrid: +34910000000
services:
  swap:
    key: 1
    rules:
      - when: initialDP
        if: args.calledPartyBCDNumber == "8123"
        send: [connect: {destinationRoutingAddress: madrid}]
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: 8123}
  - wait: 1s
  - alice: {dial: madrid}
expect:
  - in-order:
      - connect
      - {sendInfoForOutgoingCall: {calledNumber: madrid, suppress-O-CSI: true, suppress-D-CSI: true}}
      - {sendInfoForOutgoingCall.error: {error: callBarred}}
      - {party: alice, state: idle, at: 0s}
      - {party: shop, state: ringing, at: 1s}
  - never: {party: madrid, state: ringing}
