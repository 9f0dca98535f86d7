# TS 23.078 4.6.2.15.2.
caravan: 1
title: A new party is shown the caller of the call, whatever the gsmSCF gives
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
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
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
expect:
  - in-order:
      - {kind: finding, at: 0s}
      - {party: carol, state: ringing, identity: alice}
