# TS 23.078 4.6.3.2.
caravan: 1
title: An announcement that has ended cannot be cancelled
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
  - wait: 5s
  - voice: {send: [cancel: {invokeID: 2}]}
expect:
  - in-order:
      - {cancel.error: {error: cancelFailed}, at: 5s}
  - never: playAnnouncement.error
