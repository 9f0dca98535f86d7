# TS 23.078 4.6.2.20.
caravan: 1
title: Reset Timer gives Tssf a new value from that moment
subscribers:
  alice: {msisdn: +447700900101, o-csi: think}
lines:
  shop: +442079460111
services:
  think:
    key: 1
    rules:
      - when: initialDP
        after: 4s
        send: [resetTimer: {timervalue: 30s}]
steps:
  - alice: {dial: shop}
  - wait: 1m
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 34s}
      - {name: abort, from: msc-alice}
      - {party: alice, state: idle, cause: 31, at: 34s}
  - {count: {timer: Tssf, event: expired}, times: 1}
