# TS 23.078 4.6.2.15.2.
caravan: 1
title: A new party needs a leg and a call segment to be named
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
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [initiateCallAttempt: {destinationRoutingAddress: carol}]}
expect:
  - in-order:
      - initiateCallAttempt.error: {error: missingParameter}
