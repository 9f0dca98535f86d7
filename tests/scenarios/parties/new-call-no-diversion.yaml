# TS 23.078 4.6.2.9.2.
caravan: 1
title: A new call can forbid forwarding and withhold its caller
subscribers:
  alice: {msisdn: +447700900101, forward: {no-reply: {to: bob, after: 5s}}}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send:
          - continueWithArgument:
              legID: 3
              serviceInteractionIndicatorsTwo:
                forwardServiceInteractionInd:
                  callDiversionTreatmentIndicator: callDiversionNotAllowed
                  callingPartyRestrictionIndicator: presentationRestricted
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - wait: 30s
expect:
  - in-order:
      - {party: alice, state: ringing, identity: null, withheld: true}
  - never: {party: bob, state: ringing}
