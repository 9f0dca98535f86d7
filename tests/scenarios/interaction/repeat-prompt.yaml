# TS 23.078 4.6.3.4.2.
caravan: 1
title: With repeatPrompt bad input gets a second try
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
              minimumNbOfDigits: 3
              maximumNbOfDigits: 3
              endOfReplyDigit: "#"
              errorTreatment: repeatPrompt
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "1#"}
  - wait: 3s
  - alice: {keys: "789"}
expect:
  - in-order:
      - {party: alice, hears: 2, at: 3s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "789"}, at: 6s}
  - never: promptAndCollectUserInformation.error
