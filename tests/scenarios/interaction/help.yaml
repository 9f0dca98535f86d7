# TS 23.078 4.6.3.4.2.
caravan: 1
title: With help the second bad input is an error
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
              errorTreatment: help
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "1#"}
  - wait: 9s
  - alice: {keys: "2#"}
expect:
  - in-order:
      - {party: alice, hears: speech, at: 3s}
      - {promptAndCollectUserInformation.error: {error: improperCallerResponse}, at: 12s}
  - {count: promptAndCollectUserInformation.error, times: 1}
