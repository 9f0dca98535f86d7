# TS 23.078 4.6.3.3.2.
caravan: 1
title: A missing variable part is a warning, and a malformed one an error
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  5: {text: "It is {1}.", length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource]
steps:
  - alice: {dial: bob}
  - voice: {send: [playAnnouncement: {elementaryMessageID: 5}]}
  - wait: 3s
  - voice: {send: [playAnnouncement: {elementaryMessageID: 5, variableParts: [time: "2575"]}]}
  - wait: 3s
  - voice: {send: [playAnnouncement: {elementaryMessageID: 5, variableParts: [date: "2024"]}]}
  - wait: 3s
expect:
  - in-order:
      - {kind: finding, at: 0s}
      - {name: playAnnouncement.error, at: 3s}
      - {name: playAnnouncement.error, at: 6s}
