# TS 23.078 4.6.15.1.2.
caravan: 1
title: The gsmSCF's interrogation always suppresses the T-CSI and gives its phases
subscribers:
  alice: {msisdn: +447700900101, t-csi: screen}
services:
  control:
    key: 1
    rules:
      - when: sendRoutingInfo.result
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: "{{ args.roamingNumber }}"
              legToBeCreated: 3
              newCallSegment: 2
              callingPartyNumber: +447700900199
          - continueWithArgument: {legID: 3}
  screen: {key: 2}
steps:
  - control: {send: [sendRoutingInfo: {msisdn: alice}]}
expect:
  - in-order:
      - sendRoutingInfo:
          suppress-T-CSI: true
          gsmSCF-InitiatedCall: true
          supportedCamelPhases: [1, 2, 3, 4]
      - {party: alice, state: ringing}
