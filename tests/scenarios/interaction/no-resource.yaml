# TS 23.078 4.6.2.10, 4.6.2.11, 4.6.3.3 and 4.6.3.4.
caravan: 1
title: Operations for a gsmSRF are refused while none is connected
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  voice:
    key: 1
steps:
  - alice: {dial: bob}
  - voice: {send: [playAnnouncement: {elementaryMessageID: 1}]}
  - voice: {send: [promptAndCollectUserInformation: {maximumNbOfDigits: 1}]}
  - voice: {send: [disconnectForwardConnection]}
  - voice: {send: [disconnectForwardConnectionWithArgument: {callSegmentID: 1}]}
  - voice: {send: [continue]}
expect:
  - in-order:
      - playAnnouncement.error: {error: unexpectedComponentSequence}
      - promptAndCollectUserInformation.error: {error: unexpectedComponentSequence}
      - disconnectForwardConnection.error: {error: unexpectedComponentSequence}
      - disconnectForwardConnectionWithArgument.error: {error: unexpectedComponentSequence}
      - {party: bob, state: ringing}
  - {count: {kind: finding}, times: 4}
  - never: {party: alice, hears: 1}
