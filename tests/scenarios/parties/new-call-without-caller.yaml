# TS 23.078 4.6.2.15.2.
caravan: 1
title: A new call without a calling party number leaves a finding
subscribers:
  alice: {msisdn: +447700900101}
services:
  control:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send: [continueWithArgument: {legID: 3}]
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
expect:
  - in-order:
      - {kind: finding}
      - {party: alice, state: ringing}
