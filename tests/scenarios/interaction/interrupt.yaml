# TS 23.078 4.6.3.4.2.
caravan: 1
title: The first key cuts a prompt short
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
        send:
          - connectToResource
          - promptAndCollectUserInformation:
              elementaryMessageID: 9
              maximumNbOfDigits: 2
              requestAnnouncementStartedNotification: true
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "1"}
  - wait: 1s
  - alice: {keys: "2"}
  - wait: 30s
expect:
  - in-order:
      - {specializedResourceReport: {firstAnnouncementStarted: true}, at: 0s}
      - {party: alice, hears: null, at: 3s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "12"}, at: 4s}
  - {count: specializedResourceReport, times: 1}
