# TS 23.078 4.6.2.15.2.
caravan: 1
title: A new call meets the called subscriber's T-CSI unless it is suppressed
subscribers:
  alice: {msisdn: +447700900101, t-csi: screen}
services:
  control:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send: [continueWithArgument: {legID: 3}]
  screen: {key: 2, rules: [{when: initialDP, send: [releaseCall]}]}
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - wait: 5s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
            suppress-T-CSI: true
expect:
  - in-order:
      - {initialDP: {serviceKey: 2, callingPartyNumber: +447700900199}, at: 0s}
      - {sendRoutingInfo: {suppress-T-CSI: true}, at: 5s}
      - {party: alice, state: ringing, at: 5s}
  - {count: initialDP, times: 1}
  - {count: {party: alice, state: ringing}, times: 1}
