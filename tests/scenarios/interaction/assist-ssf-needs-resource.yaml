# TS 23.078 4.6.5.3 and 4.6.5.5.
caravan: 1
title: An assisting gsmSSF plays nothing before Connect To Resource
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: assisting-ssf}]
      - when: assistRequestInstructions
        send: [playAnnouncement: {elementaryMessageID: 1}]
steps:
  - alice: {dial: bob}
  - wait: 5s
expect:
  - in-order:
      - {playAnnouncement.error: {error: unexpectedComponentSequence}, from: assisting-ssf}
  - never: {party: alice, hears: 1}
