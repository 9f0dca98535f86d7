# TS 23.078 4.6.3.2.
caravan: 1
title: Cancel stops the announcement that it names, and the next one starts
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  3: {text: Goodbye., length: 3s}
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 9}
          - playAnnouncement: {elementaryMessageID: 3}
steps:
  - alice: {dial: bob}
  - wait: 5s
  - voice: {send: [cancel: {invokeID: 2}]}
  - wait: 30s
expect:
  - in-order:
      - {playAnnouncement.error: {error: canceled}, at: 5s}
      - {name: specializedResourceReport, at: 8s}
  - in-order:
      - {party: alice, hears: 3, at: 5s}
  - {count: specializedResourceReport, times: 1}
