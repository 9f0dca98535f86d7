# TS 23.078 4.6.12.1 and 4.6.13.4.
caravan: 1
title: The subscriber's barring stops a new party unless the gsmSCF suppresses it
subscribers:
  alice: {msisdn: +447700900101, o-csi: control, barring: [outgoing-international]}
  bob: {msisdn: +447700900102}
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
            destinationRoutingAddress: +34600000001
            legToBeCreated: 3
            newCallSegment: 2
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue, legID: 3}
        - continueWithArgument: {legID: 3}
  - wait: 5s
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: +34600000001
            legToBeCreated: 4
            newCallSegment: 3
        - continueWithArgument: {legID: 4, suppressOutgoingCallBarring: true}
expect:
  - in-order:
      - sendInfoForICA: {calledNumber: +34600000001, suppressOutgoingCallBarring: null}
      - {sendInfoForICA.error: {error: callBarred}, at: 0s}
      - {sendInfoForICA: {suppressOutgoingCallBarring: true}, at: 5s}
      - {IAM: {calledPartyNumber: +34600000001}, at: 5s}
  - never: {IAM: {calledPartyNumber: +34600000001}, at: 0s}
  - never: {party: alice, state: idle}
