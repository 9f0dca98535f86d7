# TS 23.078 4.2.2.
caravan: 1
title: The relationship ends when Continue leaves nothing armed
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
  - alice: {dial: bob}
expect:
  - in-order:
      - {point: Waiting_For_Instructions}
      - continue
      - {machine: gsmSSF, point: Idle}
      - end
      - {party: bob, state: ringing}
  - never: {point: Monitoring}
