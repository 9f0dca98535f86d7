# TS 23.078 4.5.7.4.
caravan: 1
title: Default call handling disconnects the gsmSRF before the call goes on
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: voice, default: continue}}}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - voice: {send: [abort]}
  - wait: 1s
  - bob: answer
  - wait: 30s
expect:
  - in-order:
      - {party: alice, hears: 9}
      - {party: alice, hears: ringback, at: 3s}
      - {party: alice, state: talking, with: [bob], hears: null, at: 4s}
  - never: specializedResourceReport
