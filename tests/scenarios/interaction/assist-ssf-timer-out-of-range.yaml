# TS 23.078 4.6.5.7.
caravan: 1
title: An assisting gsmSSF refuses the timer values that a gsmSSF refuses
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
        send: [resetTimer: {timervalue: 0s}]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - voice: {send: [disconnectForwardConnection, continue]}
expect:
  - in-order:
      - {resetTimer.error: {error: parameterOutOfRange}, from: assisting-ssf}
      - {party: bob, state: ringing, at: 2s}
