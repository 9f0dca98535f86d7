# TS 23.078 4.6.3.3.2 and 4.6.4.4.
caravan: 1
title: Phase 2 has announcements, but no report of their start
networks:
  home: {phase: 2}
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
          - playAnnouncement: {elementaryMessageID: 3, requestAnnouncementStartedNotification: true}
          - playAnnouncement: {elementaryMessageID: 1}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
expect:
  - in-order:
      - {playAnnouncement.error: {error: unexpectedParameter}, at: 0s}
      - {specializedResourceReport: {allAnnouncementsComplete: null}, at: 4s}
      - {party: bob, state: ringing, at: 4s}
  - {count: specializedResourceReport, times: 1}
  - never: {party: alice, hears: 3}
