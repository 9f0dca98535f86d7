# TS 23.078 4.4.6.3.
caravan: 1
title: Connect is refused once the caller has gone
subscribers:
  alice: {msisdn: +447700900101, o-csi: next}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  next:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: oDisconnect
        send: [connect: {destinationRoutingAddress: carol}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hang-up
  - wait: 10s
expect:
  - in-order:
      - connect.error
      - {party: bob, state: idle, at: 10s}
  - never: {party: carol, state: ringing}
