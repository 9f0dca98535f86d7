# TS 23.078 4.5.3.1.2.
caravan: 1
title: An abort at a trigger brings default call handling at once
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: {termAttemptAuthorized: {service: fail, default: continue}}}
  carol: {msisdn: +447700900103, vt-csi: fail}
  dave: {msisdn: +447700900104}
services:
  fail:
    key: 1
    rules:
      - when: initialDP
        send: [abort]
steps:
  - alice: {dial: bob}
  - dave: {dial: carol}
expect:
  - in-order:
      - {party: bob, state: ringing, at: 0s}
      - {party: dave, state: idle, cause: 31, at: 0s}
  - never: {party: carol, state: ringing}
  - never: {name: end, to: scf}
