# TS 23.078 4.6.3.4.2.
caravan: 1
title: The cancel digit erases the input and repeats the prompt
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - promptAndCollectUserInformation:
              elementaryMessageID: 2
              maximumNbOfDigits: 3
              cancelDigit: "*"
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "12*"}
  - wait: 3s
  - alice: {keys: "456"}
expect:
  - in-order:
      - {party: alice, hears: 2, at: 0s}
      - {party: alice, hears: 2, at: 3s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "456"}, at: 6s}
