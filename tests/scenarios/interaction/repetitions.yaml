# TS 23.078 4.6.3.3.2.
caravan: 1
title: An announcement is repeated with its interval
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
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1, numberOfRepetitions: 3, interval: 2s}
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: null, at: 4s}
      - {party: alice, hears: 1, at: 6s}
      - {party: alice, hears: 1, at: 12s}
      - {name: specializedResourceReport, at: 16s}
  - {count: {party: alice, hears: 1}, times: 3}
