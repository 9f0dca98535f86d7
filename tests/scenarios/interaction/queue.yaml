# TS 23.078 4.6.3.3.2.
caravan: 1
title: Announcements wait their turn, and only those that ask for it are reported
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
        send:
          - connectToResource
          - playAnnouncement:
              elementaryMessageID: 1
              requestAnnouncementCompleteNotification: false
          - playAnnouncement: {elementaryMessageID: 3}
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: 3, at: 4s}
      - {name: specializedResourceReport, at: 7s}
  - {count: specializedResourceReport, times: 1}
