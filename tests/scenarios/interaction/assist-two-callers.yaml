# TS 23.078 4.6.4.2.2.
caravan: 1
title: Two callers at one gsmSRF each reach their own dialogue
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103, o-csi: voice}
  dave: {msisdn: +447700900104}
announcements:
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]
      - when: assistRequestInstructions
        send: [promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 1}]
      - when: {promptAndCollectUserInformation.result: {digitsResponse: "1"}}
        send: [disconnectForwardConnection, continue]
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
  - wait: 1s
  - carol: {dial: dave}
  - wait: 3s
  - alice: {keys: "1"}
  - wait: 1s
  - carol: {keys: "2"}
expect:
  - in-order:
      - {party: bob, state: ringing, at: 4s}
      - {party: carol, state: idle, cause: 21, at: 5s}
  - never: {party: dave, state: ringing}
  - never: {party: alice, state: idle}
