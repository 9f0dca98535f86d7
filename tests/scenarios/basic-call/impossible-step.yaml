# The steps of the scenario format.
caravan: 1
title: An impossible step is skipped with a finding
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
steps:
  - bob: answer
  - wait: 1s
  - alice: {dial: bob}
expect:
  - in-order:
      - {kind: finding, at: 0s}
      - {party: bob, state: ringing}
  - never: {state: talking}
