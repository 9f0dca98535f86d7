# TS 23.078 4.6.3.3.2.
caravan: 1
title: An announcement that is unknown, missing or out of range is refused
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource]
steps:
  - alice: {dial: bob}
  - voice: {send: [playAnnouncement: {elementaryMessageID: 77}]}
  - voice: {send: [playAnnouncement]}
  - voice: {send: [playAnnouncement: {elementaryMessageID: 1, numberOfRepetitions: 0}]}
  - voice: {send: [playAnnouncement: {elementaryMessageID: 1, toneID: 2}]}
  - wait: 1s
  - voice: {send: [playAnnouncement: {elementaryMessageID: 3}]}
  - wait: 5s
expect:
  - in-order:
      - playAnnouncement.error: {error: unavailableResource}
      - playAnnouncement.error: {error: missingParameter}
      - playAnnouncement.error: {error: parameterOutOfRange}
      - playAnnouncement.error
      - {party: alice, hears: 3, at: 1s}
  - never: {party: alice, hears: 1}
  - never: {party: alice, hears: tone}
