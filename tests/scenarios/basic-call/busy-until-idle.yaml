# The steps of the scenario format.
caravan: 1
title: A telephone that is set busy does not ring until it is idle again
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - bob: busy
  - alice: {dial: bob}
  - wait: 1s
  - bob: idle
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 17, at: 0s}
      - {party: bob, state: ringing, at: 1s}
  - {count: {party: bob, state: ringing}, times: 1}
