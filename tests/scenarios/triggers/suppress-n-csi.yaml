# TS 23.078 4.6.2.6.2 and 4.6.2.9.2, column TO.
caravan: 1
title: Either operation can keep the N-CSI from a trunk call
networks:
  home: {n-csi: pass}
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: screen}
services:
  screen:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send: [connect: {destinationRoutingAddress: bob, suppress-N-CSI: true}]
      - when: initialDP
        if: now == 1
        send: [continueWithArgument: {suppress-N-CSI: true}]
      - when: initialDP
        send: [continue]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - office: {dial: bob}
  - office: hang-up
  - wait: 1s
  - office: {dial: bob}
  - office: hang-up
  - wait: 1s
  - office: {dial: bob}
expect:
  - in-order:
      - {party: bob, state: ringing, at: 0s}
      - {party: bob, state: ringing, at: 1s}
      - {initialDP: {serviceKey: 2}, at: 2s}
      - {party: bob, state: ringing, at: 2s}
  - {count: {initialDP: {serviceKey: 2}}, times: 1}
