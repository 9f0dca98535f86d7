# TS 23.078 4.6.12.1.2.
caravan: 1
title: A new party is called in the group that the subscriber chose for the call
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: control
    cug:
      groups: [{index: 1, interlock: "00000001"}, {index: 2, interlock: "00000002"}]
      preferential: 1
  bob: {msisdn: +447700900102, cug: {groups: [{index: 1, interlock: "00000002"}]}}
  carol: {msisdn: +447700900103, cug: {groups: [{index: 1, interlock: "00000002"}]}}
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
  - alice: {dial: {number: bob, cug: 2}}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
        - continueWithArgument: {legID: 3}
expect:
  - in-order:
      - sendInfoForICA: {cug-Index: 2}
      - IAM: {calledPartyNumber: carol, cug-Interlock: "00000002"}
      - {party: carol, state: ringing}
