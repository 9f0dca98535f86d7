# TS 23.078 4.6.13.4.
caravan: 1
title: Operator barring stops a new party, and the gsmSCF learns that the leg is gone
subscribers:
  alice: {msisdn: +447700900101, o-csi: control, odb: [outgoing-international]}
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
      - when: initiateCallAttempt.result
        send: [continueWithArgument: {legID: 3}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: +34600000001
            legToBeCreated: 3
            newCallSegment: 2
expect:
  - in-order:
      - sendInfoForICA.error: {error: operatorBarring}
      - entityReleased
  - never: {IAM: {calledPartyNumber: +34600000001}}
  - never: {party: alice, state: idle}
