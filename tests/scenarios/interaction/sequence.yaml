# TS 23.078 4.6.3.3.2 and 4.6.4.4.
caravan: 1
title: A sequence of announcements has one report of its start and one of its end
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
  2: {text: Enter your code., length: 2s}
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement:
              elementaryMessageIDs: [1, 2, 3]
              requestAnnouncementStartedNotification: true
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {specializedResourceReport: {firstAnnouncementStarted: true}, at: 0s}
      - {specializedResourceReport: {allAnnouncementsComplete: true}, at: 9s}
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: 2, at: 4s}
      - {party: alice, hears: 3, at: 6s}
  - {count: specializedResourceReport, times: 2}
