# TS 23.078 4.6.3.4.2.
caravan: 1
title: An end digit before the minimum is an improper response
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
              minimumNbOfDigits: 4
              maximumNbOfDigits: 9
              endOfReplyDigit: "#"
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "12#"}
expect:
  - in-order:
      - {promptAndCollectUserInformation.error: {error: improperCallerResponse}, at: 3s}
  - never: promptAndCollectUserInformation.result
