# TS 23.078 4.6.2.20.
caravan: 1
title: A service that has reset Tssf may answer after the usual limit
subscribers:
  alice: {msisdn: +447700900101, o-csi: think}
lines:
  shop: +442079460111
services:
  think:
    key: 1
    rules:
      - when: initialDP
        send: [resetTimer: {timervalue: 30s}]
steps:
  - alice: {dial: shop}
  - wait: 25s
  - think: {send: [continue]}
expect:
  - in-order:
      - {party: shop, state: ringing, at: 25s}
  - never: {kind: finding}
