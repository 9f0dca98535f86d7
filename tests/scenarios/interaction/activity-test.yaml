# TS 23.078 4.6.2.1.
caravan: 1
title: The gsmSSF answers Activity Test while an announcement plays
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - voice: {send: [activityTest]}
  - wait: 5s
expect:
  - in-order:
      - {name: activityTest.result, from: msc-alice, at: 2s}
      - {name: specializedResourceReport, at: 4s}
