# TS 23.078 4.6.3.2.
caravan: 1
title: A prompt that is cancelled before its turn is never heard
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
          - playAnnouncement: {elementaryMessageID: 1}
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 1}
steps:
  - alice: {dial: bob}
  - wait: 1s
  - voice: {send: [cancel: {invokeID: 3, callSegmentID: 1}]}
  - wait: 30s
expect:
  - in-order:
      - {promptAndCollectUserInformation.error: {error: canceled}, at: 1s}
      - {name: specializedResourceReport, at: 4s}
  - never: {party: alice, hears: 2}
