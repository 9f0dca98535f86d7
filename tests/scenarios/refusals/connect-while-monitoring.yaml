# TS 23.078 4.6.2.6.
caravan: 1
title: Connect is refused when the call does not wait
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - watch: {send: [connect: {destinationRoutingAddress: carol}]}
expect:
  - in-order:
      - {kind: finding}
      - connect.error
  - never: {party: carol, state: ringing}
  - never: {party: bob, state: idle}
