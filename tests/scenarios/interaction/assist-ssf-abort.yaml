# TS 23.078 4.6.5.
caravan: 1
title: Aborting the assist dialogue ends the temporary connection, and the call waits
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
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
      - when: specializedResourceReport
        send: [abort]
steps:
  - alice: {dial: bob}
  - wait: 6s
  - voice: {send: [continue]}
expect:
  - in-order:
      - {name: abort, to: assisting-ssf, at: 4s}
      - {name: REL, from: assisting-ssf, at: 4s}
      - {party: bob, state: ringing, at: 6s}
