# TS 23.078 4.6.2.13 and 4.6.4.2.
caravan: 1
title: A gsmSRF on a temporary connection has a dialogue of its own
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
        send:
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf, correlationID: "4711"}
      - when: assistRequestInstructions
        send:
          - playAnnouncement: {elementaryMessageID: 1}
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 2}
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 7s
  - alice: {keys: "42"}
  - wait: 10m
expect:
  - in-order:
      - {IAM: {correlationID: "4711"}, to: srf}
      - {assistRequestInstructions: {correlationID: "4711", iPSSPCapabilities: "13"}, from: srf}
      - {name: playAnnouncement, to: srf}
      - {name: specializedResourceReport, from: srf, at: 4s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "42"}, from: srf, at: 7s}
      - {name: disconnectForwardConnection, to: msc-alice}
      - {name: REL, to: srf}
      - {party: bob, state: ringing, at: 7s}
  - in-order:
      - {point: Waiting_For_End_Of_Temporary_Connection}
      - {party: alice, hears: 1, at: 0s}
      - {party: alice, hears: 2, at: 4s}
  - never: {kind: finding}
