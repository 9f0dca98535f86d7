# TS 23.078 4.6.2.17.
caravan: 1
title: Play Tone reaches a caller whose call waits at a trigger
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [playTone: {legID: 1}]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - voice: {send: [continue]}
expect:
  - in-order:
      - {party: alice, hears: tone, at: 0s}
      - {party: alice, hears: null, at: 1s}
      - {party: bob, state: ringing, at: 2s}
