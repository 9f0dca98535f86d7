# TS 23.078 4.6.15.1 and 4.6.16.1.
caravan: 1
title: The gsmSCF asks the HLR for a roaming number and calls it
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
  - control:
      send:
        - sendRoutingInfo:
            msisdn: alice
            suppress-T-CSI: true
            alertingPattern: "000006"
            callReferenceNumber: "0a0b"
            gmsc-Address: +447700900198
expect:
  - in-order:
      - {sendRoutingInfo: {gsmSCF-InitiatedCall: true}, from: scf, to: hlr}
      - provideRoamingNumber:
          alertingPattern: "000006"
          callReferenceNumber: "0a0b"
          gmsc-Address: +447700900198
      - {name: sendRoutingInfo.result, to: scf}
      - {party: alice, state: ringing, alertingPattern: "000006"}
  - {count: sendRoutingInfo, times: 1}
  - never: initialDP
