# TS 23.078 4.6 and 4.6.3.4.2.
caravan: 1
title: A prompt for speech, or with a minimum above its maximum, is refused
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
        send: [connectToResource]
steps:
  - alice: {dial: bob}
  - voice:
      send:
        - promptAndCollectUserInformation:
            elementaryMessageID: 2
            maximumNbOfDigits: 2
            voiceInformation: true
  - voice:
      send:
        - promptAndCollectUserInformation:
            elementaryMessageID: 2
            minimumNbOfDigits: 5
            maximumNbOfDigits: 2
  - voice:
      send: [promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 31}]
  - voice:
      send:
        - promptAndCollectUserInformation:
            elementaryMessageID: 2
            maximumNbOfDigits: 4
            endOfReplyDigit: "123"
expect:
  - in-order:
      - promptAndCollectUserInformation.error: {error: unavailableResource}
      - promptAndCollectUserInformation.error: {error: parameterOutOfRange}
  - {count: promptAndCollectUserInformation.error, times: 4}
  - never: {party: alice, hears: 2}
