# TS 23.078 4.6.3.4.2.
caravan: 1
title: Voice back is heard before the gsmSRF disconnects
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
              maximumNbOfDigits: 2
              voiceBack: true
              disconnectFromIPForbidden: false
      - when: promptAndCollectUserInformation.result
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - alice: {keys: "42"}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: speech, at: 3s}
      - {party: bob, state: ringing}
  - never: {party: bob, state: ringing, at: 3s}
  - never: {kind: finding}
