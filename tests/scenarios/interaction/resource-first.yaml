# TS 23.078 4.6.2.6 to 4.6.2.13.
caravan: 1
title: While a gsmSRF is connected the call cannot go on or get a second one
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
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
steps:
  - alice: {dial: bob}
  - voice: {send: [continue]}
  - voice: {send: [connect: {destinationRoutingAddress: bob}]}
  - voice: {send: [continueWithArgument: {legID: 1}]}
  - voice: {send: [connectToResource]}
  - voice: {send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]}
  - wait: 5s
expect:
  - in-order:
      - connect.error: {error: unexpectedComponentSequence}
      - continueWithArgument.error: {error: unexpectedComponentSequence}
      - connectToResource.error: {error: unexpectedComponentSequence}
      - establishTemporaryConnection.error: {error: unexpectedComponentSequence}
      - {name: specializedResourceReport, at: 4s}
  - {count: {kind: finding}, times: 5}
  - never: {party: bob, state: ringing}
