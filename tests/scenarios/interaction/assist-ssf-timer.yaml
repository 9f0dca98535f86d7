# TS 23.078 4.6.5.7.
caravan: 1
title: Reset Timer sets the assisting gsmSSF's Tssf, whose expiry ends the connection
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
  - wait: 27s
  - voice: {send: [continue]}
expect:
  - in-order:
      - {name: resetTimer, to: assisting-ssf}
      - {node: assisting-ssf, timer: Tssf, event: expired, at: 25s}
      - {name: REL, from: assisting-ssf, at: 25s}
      - {party: bob, state: ringing, at: 27s}
