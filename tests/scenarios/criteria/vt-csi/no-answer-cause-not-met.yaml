# TS 23.078 4.2.1.2.5.
caravan: 1
title: VT-CSI does not trigger at T_No_Answer for a cause that is not listed
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: {tNoAnswer: {service: pass, causes: [18]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 2m
expect:
  - in-order:
      - {dp: tNoAnswer, csi: VT-CSI, triggered: false}
      - {party: alice, state: idle, cause: 19}
  - never: initialDP
