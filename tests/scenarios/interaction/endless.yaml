# TS 23.078 4.6.3.3.2.
caravan: 1
title: A duration of zero repeats an announcement until the gsmSRF is disconnected
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1, duration: 0s}]
steps:
  - alice: {dial: bob}
  - wait: 2m
  - voice: {send: [disconnectForwardConnection, continue]}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: ringback, at: 2m}
  - never: specializedResourceReport
  - never: {party: alice, hears: null, at: 4s}
