# TS 23.078 4.3.1.4 and 4.5.2.1.1.
caravan: 1
title: Tssf expiry releases the call by default
networks:
  home: {tssf: 4s}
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
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 4s}
      - {name: abort, from: msc-alice}
      - {point: O_Exception}
      - {party: alice, state: idle, at: 4s}
  - never: IAM
