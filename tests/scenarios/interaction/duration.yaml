# TS 23.078 4.6.3.3.2.
caravan: 1
title: The duration or the repetitions end an announcement, whichever comes first
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1, numberOfRepetitions: 5, duration: 10s}
          - playAnnouncement: {elementaryMessageID: 2, numberOfRepetitions: 2, duration: 1m}
steps:
  - alice: {dial: bob}
  - wait: 2m
expect:
  - in-order:
      - {name: specializedResourceReport, at: 10s}
      - {name: specializedResourceReport, at: 14s}
  - {count: specializedResourceReport, times: 2}
