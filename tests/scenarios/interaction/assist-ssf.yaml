# TS 23.078 4.6.5 and 4.6.6.
caravan: 1
title: An assisting gsmSSF connects its own gsmSRF and relays the operations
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
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: assisting-ssf}]
      - when: assistRequestInstructions
        send:
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 1}
          - promptAndCollectUserInformation: {elementaryMessageID: 2, maximumNbOfDigits: 2}
          - activityTest
      - when: promptAndCollectUserInformation.result
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 7s
  - alice: {keys: "42"}
  - wait: 1m
expect:
  - in-order:
      - {name: assistRequestInstructions, from: assisting-ssf}
      - {name: connectToResource, to: assisting-ssf}
      - {name: activityTest.result, from: assisting-ssf}
      - {name: specializedResourceReport, from: assisting-ssf, at: 4s}
      - {promptAndCollectUserInformation.result: {digitsResponse: "42"}, from: assisting-ssf}
      - {name: disconnectForwardConnection, to: msc-alice}
      - {party: bob, state: ringing, at: 7s}
  - never: {kind: finding}
  - never: {timer: Tssf, event: expired}
