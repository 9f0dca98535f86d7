# TS 23.078 4.6.3.3.2.
caravan: 1
title: A gsmSRF that may disconnect releases the temporary connection
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: voice}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]
      - when: assistRequestInstructions
        send: [playAnnouncement: {elementaryMessageID: 1, disconnectFromIPForbidden: false}]
      - when: specializedResourceReport
        after: 1s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 10s
expect:
  - in-order:
      - {party: alice, hears: 1, at: 0s}
      - {name: REL, from: srf, to: gmsc, at: 4s}
      - {node: gmsc, point: Waiting_For_Instructions, at: 4s}
      - {party: bob, state: ringing, at: 5s}
  - never: {kind: finding}
