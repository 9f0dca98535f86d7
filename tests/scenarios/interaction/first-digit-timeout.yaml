# TS 23.078 4.6.3.4.2.
caravan: 1
title: The wait for the first key starts when the prompt ends
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  2: {text: Enter your code., length: 2s}
  3: {text: Goodbye., length: 3s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - promptAndCollectUserInformation:
              elementaryMessageID: 2
              maximumNbOfDigits: 4
              firstDigitTimeOut: 5s
              interDigitTimeOut: 1s
      - when: promptAndCollectUserInformation.error
        send: [playAnnouncement: {elementaryMessageID: 3}]
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {promptAndCollectUserInformation.error: {error: improperCallerResponse}, at: 7s}
      - {party: alice, hears: 3, at: 7s}
