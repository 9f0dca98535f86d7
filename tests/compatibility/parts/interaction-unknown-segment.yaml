# TS 23.078 4.6.2.7 to 4.6.3.4.
caravan: 1
title: User interaction in a call segment that does not exist is refused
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
  - voice: {send: [connectToResource: {callSegmentID: 4}]}
  - voice:
      send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf, callSegmentID: 4}]
  - voice: {send: [resetTimer: {timervalue: 1m, callSegmentID: 4}]}
  - voice: {send: [connectToResource]}
  - voice: {send: [playAnnouncement: {elementaryMessageID: 1, callSegmentID: 4}]}
  - voice: {send: [promptAndCollectUserInformation: {maximumNbOfDigits: 1, callSegmentID: 4}]}
  - voice: {send: [cancel: {callSegmentID: 4}]}
  - voice: {send: [disconnectForwardConnectionWithArgument: {callSegmentID: 4}]}
expect:
  - in-order:
      - connectToResource.error: {error: unknownCSID}
      - establishTemporaryConnection.error: {error: unknownCSID}
      - resetTimer.error: {error: unknownCSID}
      - playAnnouncement.error: {error: unknownCSID}
      - promptAndCollectUserInformation.error: {error: unknownCSID}
      - cancel.error: {error: unknownCSID}
      - disconnectForwardConnectionWithArgument.error: {error: unknownCSID}
