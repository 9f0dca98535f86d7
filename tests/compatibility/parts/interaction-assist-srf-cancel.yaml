# TS 23.078 4.6.3.1 and 4.6.3.2.
caravan: 1
title: A gsmSRF answers Activity Test and obeys Cancel
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}]
      - when: assistRequestInstructions
        send: [playAnnouncement: {elementaryMessageID: 9}, activityTest]
      - when: activityTest.result
        after: 3s
        send: [cancel: {invokeID: 1}]
      - when: playAnnouncement.error
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {name: activityTest.result, from: srf}
      - {name: cancel, to: srf, at: 3s}
      - {playAnnouncement.error: {error: canceled}, from: srf}
      - {party: bob, state: ringing, at: 3s}
  - never: specializedResourceReport
