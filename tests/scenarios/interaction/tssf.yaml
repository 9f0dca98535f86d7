# TS 23.078 4.5.7.4.
caravan: 1
title: A gsmSRF that is left connected is released when the longer Tssf expires
networks:
  home: {tssf-user-interaction: 1m}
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
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 9, duration: 0s}]
steps:
  - alice: {dial: bob}
  - wait: 2m
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 1m}
      - {party: alice, state: idle, cause: 31, at: 1m}
