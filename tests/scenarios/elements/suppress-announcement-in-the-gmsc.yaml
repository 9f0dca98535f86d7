# TS 23.078 4.5.3.1.5 and 4.5.3.1.6.
caravan: 1
title: Connect can silence the announcement for a mobile that is switched off
networks:
  home: {absent-announcement: 9}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: edit}
  carol: {msisdn: +447700900103}
announcements:
  9: {text: Not available., length: 3s}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send: [connect: {destinationRoutingAddress: bob, suppressionOfAnnouncement: true}]
      - when: initialDP
        send: [continue]
steps:
  - bob: switch-off
  - alice: {dial: bob}
  - wait: 10s
  - carol: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {sendRoutingInfo: {suppressionOfAnnouncement: true}}
      - {party: alice, state: idle, cause: 20, at: 0s}
      - {party: carol, hears: 9, at: 10s}
      - {party: carol, state: idle, cause: 20, at: 13s}
  - never: {party: alice, hears: 9}
