# TS 23.078 4.3.1.4.
caravan: 1
title: A gsmSCF that is up again serves the next call
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
  bob: {msisdn: +447700900102}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - scf: down
  - alice: {dial: bob}
  - wait: 10s
  - scf: up
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: alice, state: idle, at: 10s}
      - continue
      - {party: bob, state: ringing}
  - {count: continue, times: 1}
