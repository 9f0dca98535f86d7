# TS 23.078 4.6.3.4.2.
caravan: 1
title: A pause ends the input, with a result at the minimum, and an error below it
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - connectToResource
          - promptAndCollectUserInformation:
              minimumNbOfDigits: 2
              maximumNbOfDigits: 4
              interDigitTimeOut: 3s
      - when: promptAndCollectUserInformation.result
        send:
          - promptAndCollectUserInformation:
              minimumNbOfDigits: 2
              maximumNbOfDigits: 4
              interDigitTimeOut: 3s
steps:
  - alice: {dial: bob}
  - wait: 1s
  - alice: {keys: "1"}
  - wait: 2s
  - alice: {keys: "2"}
  - wait: 4s
  - alice: {keys: "3"}
  - wait: 20s
expect:
  - in-order:
      - {promptAndCollectUserInformation.result: {digitsResponse: "12"}, at: 6s}
      - {promptAndCollectUserInformation.error: {error: improperCallerResponse}, at: 10s}
