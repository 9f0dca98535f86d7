# TS 23.078 4.4.2.1 and 4.6.2.8.
caravan: 1
title: O_Disconnect of leg 1 as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: oDisconnect
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: hang-up
  - wait: 3s
expect:
  - in-order:
      - {node: msc-alice, point: O_Disconnect}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1, messageType: request}}
      - {node: msc-alice, point: Waiting_For_Instructions, at: 5s}
      - {node: msc-alice, point: O_Null, at: 8s}
      - {party: bob, state: idle, cause: 16, at: 8s}
  - never: {kind: finding}
