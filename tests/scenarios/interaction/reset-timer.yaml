# TS 23.078 4.6.2.20.
caravan: 1
title: Reset Timer changes Tssf during user interaction
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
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
  - wait: 2s
  - voice: {send: [resetTimer: {timervalue: 7s, timerID: tssf}]}
  - wait: 1m
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 9s}
      - {party: alice, state: idle, at: 9s}
