# TS 23.078 4.6.3.4.2.
caravan: 1
title: Start and end digits bound the input, count towards its length and are returned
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
              startDigit: "*"
              endOfReplyDigit: "#"
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "99*12#7"}
expect:
  - in-order:
      - {promptAndCollectUserInformation.result: {digitsResponse: "*12#"}, at: 3s}
  - {count: promptAndCollectUserInformation.result, times: 1}
