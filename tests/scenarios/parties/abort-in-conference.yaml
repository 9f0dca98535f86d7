# TS 23.078 4.5.7.4.
caravan: 1
title: If the gsmSCF aborts, default call handling releases every call segment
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
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 5s
  - control: {send: [abort]}
  - wait: 1m
expect:
  - {count: {kind: party, state: idle, cause: 31, at: 5s}, times: 3}
