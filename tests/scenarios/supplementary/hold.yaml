# TS 24.083.
caravan: 1
title: A held call is silent until it is retrieved
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - alice: hold
  - wait: 1s
  - alice: retrieve
expect:
  - in-order:
      - {party: alice, state: held, holding: true, with: [], at: 1s}
      - {party: alice, state: talking, with: [bob], at: 2s}
  - in-order:
      - {party: bob, state: held, with: [], at: 1s}
      - {party: bob, state: talking, with: [alice], at: 2s}
