# TS 23.078 4.6.2.9.2.
caravan: 1
title: The N-CSI triggers for a new call unless it is suppressed
networks:
  home: {n-csi: {numbers: [{number: +447700900101, service: divert}]}}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
  divert: {key: 2, rules: [{when: initialDP, send: [connect: {destinationRoutingAddress: bob}]}]}
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
        - continueWithArgument: {legID: 3}
  - wait: 5s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
        - continueWithArgument: {legID: 3, suppress-N-CSI: true}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2}, at: 0s}
      - {party: bob, state: ringing, at: 0s}
      - {party: alice, state: ringing, at: 5s}
  - {count: initialDP, times: 1}
