# The party records of the scenario format.
caravan: 1
title: Only the party who did not end the call is given a cause
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hang-up
expect:
  - in-order:
      - {party: alice, state: dialling}
      - {party: alice, state: dialling, hears: ringback}
      - {party: alice, state: talking, with: [bob], hears: null}
      - {party: alice, state: idle, with: [], cause: null}
  - in-order:
      - {party: bob, state: ringing}
      - {party: bob, state: talking, with: [alice]}
      - {party: bob, state: idle, cause: 16}
