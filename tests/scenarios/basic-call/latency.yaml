# The networks of the scenario format.
caravan: 1
title: Latency delays every message
networks:
  home: {latency: 100ms}
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
  bob: {msisdn: +447700900102}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {name: CC-Setup, at: 0s}
      - {name: sendInfoForOutgoingCall, at: 100ms}
      - {name: initialDP, at: 300ms}
      - {name: continue, at: 400ms}
      - {party: bob, state: ringing}
