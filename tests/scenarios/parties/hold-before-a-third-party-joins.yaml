caravan: 1
title: A party on hold is heard again when a third joins her call segment
subscribers:
  alice: {msisdn: +447700900001, o-csi: conference}
  bob: {msisdn: +447700900002}
  carol: {msisdn: +447700900003}
services:
  conference:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}]
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hold
  - conference:
      send:
        - initiateCallAttempt: {destinationRoutingAddress: carol, legToBeCreated: 3, newCallSegment: 2}
        - continueWithArgument: {legID: 3}
  - carol: answer
  - wait: 1s
  - conference: {send: [moveLeg: 3, continueWithArgument: {callSegmentID: 1}]}
  - wait: 1s
  - carol: hang-up
expect:
  - in-order:
      - {party: alice, state: held, at: 0s}
      - {party: alice, state: talking, with: [carol], at: 1s}
      - {party: alice, state: held, with: [], at: 2s}
