# TS 23.078 4.6.3.3.2.
caravan: 1
title: The caller hears the tone that toneID names
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {toneID: 7}, playAnnouncement: {toneID: 8}]
steps:
  - alice: {dial: 123}
  - wait: 3s
expect:
  - in-order:
      - {party: alice, hears: tone, toneID: 7, at: 0s}
      - {party: alice, hears: tone, toneID: 8, at: 1s}
      - {party: alice, hears: null, at: 2s}
