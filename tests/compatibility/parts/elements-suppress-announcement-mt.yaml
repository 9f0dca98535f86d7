# TS 23.078 4.6.2.9.2, column MT, and 4.6.13.6.
caravan: 1
title: A service can silence the announcement that a call in the GMSC has failed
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
        send: [continueWithArgument: {suppressionOfAnnouncement: true}]
      - when: initialDP
        send: [continue]
steps:
  - bob: lose-coverage
  - alice: {dial: bob}
  - wait: 10s
  - carol: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {sendInfoForIncomingCall.error: {error: absentSubscriber}}
      - {party: alice, state: idle, cause: 20, at: 5s}
      - {party: carol, hears: 9, at: 15s}
      - {party: carol, state: idle, cause: 20, at: 18s}
  - never: {party: alice, hears: 9}
