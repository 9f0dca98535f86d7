# TS 23.078 4.6.8.3.
caravan: 1
title: A restart of the VLR does not let her call without her O-CSI
subscribers:
  alice: {msisdn: +447700900101, o-csi: bar}
lines:
  shop: +442079460111
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - vlr-alice: restart
  - alice: {dial: shop}
  - wait: 1s
  - alice: {dial: shop}
expect:
  - in-order:
      - updateLocation
      - {name: initialDP, at: 1s}
  - never: {party: shop, state: ringing}
