# TS 23.078 4.6.2.13.
caravan: 1
title: User interaction over a temporary connection works with latency
networks:
  home: {latency: 100ms}
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
  2: {text: Enter your code., length: 2s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]
      - when: assistRequestInstructions
        send:
          - playAnnouncement: {elementaryMessageID: 1}
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 3}
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 7s
  - alice: {keys: "123"}
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - {party: alice, hears: 1}
      - {party: alice, hears: 2}
      - promptAndCollectUserInformation.result: {digitsResponse: "123"}
      - {party: alice, state: talking, with: [bob], hears: null}
  - never: {kind: finding}
