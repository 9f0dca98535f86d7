# TS 23.078 4.6.3.4.2.
caravan: 1
title: A prompt that cannot be interrupted plays to its end and ignores keys meanwhile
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
          - promptAndCollectUserInformation:
              elementaryMessageID: 1
              maximumNbOfDigits: 1
              interruptableAnnInd: false
steps:
  - alice: {dial: bob}
  - wait: 1s
  - alice: {keys: "1"}
  - wait: 4s
  - alice: {keys: "2"}
expect:
  - in-order:
      - {party: alice, hears: null, at: 4s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "2"}, at: 5s}
