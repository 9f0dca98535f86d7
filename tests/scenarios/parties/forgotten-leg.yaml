caravan: 1
title: A leg that is left alone for a day is released
subscribers:
  alice: {msisdn: +447700900001}
services:
  alarm: {key: 1}
steps:
  - alarm:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            callingPartyNumber: +447700900999
            legToBeCreated: 3
            newCallSegment: 2
        - continueWithArgument: {legID: 3}
  - alice: answer
  - wait: 25h
expect:
  - in-order:
      - {kind: finding, node: gmsc, at: 24h}
      - {party: alice, state: idle, cause: 31, at: 24h}
