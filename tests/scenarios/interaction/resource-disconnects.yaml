# TS 23.078 4.6.3.3.2.
caravan: 1
title: A gsmSRF that may disconnect does so after the announcement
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
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1, disconnectFromIPForbidden: false}
      - when: specializedResourceReport
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
expect:
  - in-order:
      - {point: Waiting_For_Instructions, at: 4s}
      - {party: bob, state: ringing, at: 4s}
  - never: {kind: finding}
