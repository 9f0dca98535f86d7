# TS 23.078 4.5.3.1.5.
caravan: 1
title: Suppression of announcements does not follow a call that Connect sends elsewhere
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
        send: [connect: {destinationRoutingAddress: carol, suppressionOfAnnouncement: true}]
steps:
  - carol: switch-off
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: 9, at: 0s}
      - {party: alice, state: idle, cause: 20, at: 3s}
