# TS 23.078 4.4.2.1.1.3 and 4.6.12.4.2.
caravan: 1
title: An N-CSI gets its turn before international barring
networks:
  home: {n-csi: local}
subscribers:
  alice: {msisdn: +447700900101, odb: [outgoing-international]}
lines:
  shop: +442079460111
  madrid: +34910000000
services:
  local:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: madrid}
expect:
  - in-order:
      - initialDP
      - {party: shop, state: ringing}
  - never: sendInfoForOutgoingCall.error
