# TS 23.078 4.6.5.2 and 4.6.5.4.
caravan: 1
title: An assisting gsmSSF can drop its gsmSRF and keep the temporary connection
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  3: {text: Goodbye., length: 3s}
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: assisting-ssf}]
      - when: assistRequestInstructions
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - voice: {send: [cancel: {invokeID: 2}]}
  - voice: {send: [disconnectForwardConnection: {toAssistingSsf: true}]}
  - wait: 2s
  - voice: {send: [connectToResource, playAnnouncement: {elementaryMessageID: 3}]}
  - wait: 5s
expect:
  - in-order:
      - {playAnnouncement.error: {error: canceled}, from: assisting-ssf, at: 2s}
      - {name: disconnectForwardConnection, to: assisting-ssf}
      - {party: alice, hears: 3, at: 4s}
      - {name: specializedResourceReport, at: 7s}
  - never: REL
