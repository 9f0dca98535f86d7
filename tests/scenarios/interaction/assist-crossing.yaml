# TS 23.078 4.6.2.13.
caravan: 1
title: A temporary connection that is withdrawn before it is answered plays nothing
networks:
  home: {latency: 200ms}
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
        send:
          - establishTemporaryConnection: {assistingSSPIPRoutingAddress: srf}
          - disconnectForwardConnection
          - continue
      - when: assistRequestInstructions
        send: [playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - wait: 1s
  - bob: answer
  - wait: 10m
expect:
  - in-order:
      - {name: REL, to: srf}
      - {party: alice, state: talking, with: [bob], hears: null}
  - never: {party: alice, hears: 9}
  - never: specializedResourceReport
  - never: {party: alice, state: idle}
