# TS 23.078 4.6.12.1.2.
caravan: 1
title: A new party is called in the subscriber's closed user group unless the gsmSCF says otherwise
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: control
    cug: {groups: [{index: 1, interlock: "00000001"}], preferential: 1}
  bob: {msisdn: +447700900102, cug: {groups: [{index: 1, interlock: "00000001"}]}}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104, cug: {groups: [{index: 1, interlock: "00000002"}]}}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
        - continueWithArgument: {legID: 3}
  - wait: 1s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 4
            newCallSegment: 3
        - continueWithArgument: {legID: 4, serviceInteractionIndicatorsTwo: {nonCUGCall: true}}
  - wait: 1s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: dave
            legToBeCreated: 5
            newCallSegment: 4
        - continueWithArgument: {legID: 5, cug-Interlock: "00000002", cug-OutgoingAccess: true}
expect:
  - in-order:
      - {IAM: {calledPartyNumber: carol, cug-Interlock: "00000001"}, at: 0s}
      - {sendInfoForICA: {nonCUGCall: true}, at: 1s}
      - {party: carol, state: ringing, at: 1s}
      - sendInfoForICA: {cug-Interlock: "00000002", cug-OutgoingAccess: true}
      - {party: dave, state: ringing, at: 2s}
  - never: {party: carol, state: ringing, at: 0s}
