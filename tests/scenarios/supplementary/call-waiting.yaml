# TS 23.078 4.6.13.3 and 4.6.1.8.2.
caravan: 1
title: A second call waits, and is taken while the first is held
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, call-waiting: true, vt-csi: pass}
  carol: {msisdn: +447700900103}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - carol: {dial: bob}
  - wait: 1s
  - bob: hold
  - bob: answer
expect:
  - in-order:
      - {initialDP: {subscriberState: camelBusy}}
      - processCallWaiting
      - {party: bob, second: waiting, at: 1s}
      - {party: bob, state: talking, with: [carol], second: held, at: 2s}
  - in-order:
      - {party: carol, hears: ringback, at: 1s}
  - never: {party: alice, state: idle}
