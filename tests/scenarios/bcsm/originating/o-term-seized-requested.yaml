# TS 23.078 4.4.2.1 and 4.6.2.8.
caravan: 1
title: O_Term_Seized as an EDP-R holds the call until Continue
subscribers:
  alice: {msisdn: +447700900101, o-csi: hold}
  bob: {msisdn: +447700900102}
services:
  hold:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oTermSeized, monitorMode: interrupted}
          - continue
      - when: oTermSeized
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
expect:
  - in-order:
      - {node: msc-alice, point: O_Term_Seized}
      - {eventReportBCSM: {eventTypeBCSM: oTermSeized, legID: 2, messageType: request}}
      - {node: msc-alice, point: Waiting_For_Instructions, at: 0s}
      - {node: msc-alice, point: O_Alerting, at: 3s}
      - {party: alice, hears: ringback, at: 3s}
  - never: {kind: finding}
