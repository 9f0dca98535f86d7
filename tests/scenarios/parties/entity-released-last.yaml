# TS 23.078 4.6.1.5.1.
caravan: 1
title: Entity Released is not sent for the last call segment
subscribers:
  alice: {msisdn: +447700900101}
services:
  control:
    key: 1
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - wait: 1m
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 10s}
      - {name: abort, at: 10s}
  - never: entityReleased
  - never: {party: alice, state: ringing}
