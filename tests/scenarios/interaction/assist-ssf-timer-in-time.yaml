# TS 23.078 4.6.5.7.
caravan: 1
title: An assisting gsmSSF whose Tssf was reset waits beyond the usual limit
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send: [establishTemporaryConnection: {assistingSSPIPRoutingAddress: assisting-ssf}]
      - when: assistRequestInstructions
        send: [resetTimer: {timervalue: 25s}]
steps:
  - alice: {dial: bob}
  - wait: 20s
  - voice: {send: [disconnectForwardConnection, continue]}
expect:
  - in-order:
      - {name: resetTimer, to: assisting-ssf}
      - {party: bob, state: ringing, at: 20s}
  - never: {kind: finding}
