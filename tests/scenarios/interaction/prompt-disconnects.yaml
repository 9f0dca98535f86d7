# TS 23.078 4.6.3.4.2.
caravan: 1
title: A gsmSRF that may disconnect does so after the last key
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
              maximumNbOfDigits: 1
              disconnectFromIPForbidden: false
      - when: promptAndCollectUserInformation.result
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "1"}
expect:
  - in-order:
      - {party: bob, state: ringing, at: 3s}
  - never: {kind: finding}
