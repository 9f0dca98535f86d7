# TS 23.078 4.6.2.18.
caravan: 1
title: Release Call ends an announcement and the temporary connection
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
        send: [playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - wait: 3s
  - voice: {send: [releaseCall: {cause: 21}]}
  - wait: 1m
expect:
  - in-order:
      - {party: alice, hears: 9}
      - {party: alice, state: idle, cause: 21, hears: null, at: 3s}
  - in-order:
      - {name: REL, to: srf, at: 3s}
  - never: specializedResourceReport
