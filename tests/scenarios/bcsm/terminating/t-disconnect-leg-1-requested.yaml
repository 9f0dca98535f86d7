# TS 23.078 4.4.3.1 and 4.6.2.8.
caravan: 1
title: T_Disconnect of leg 1 as an EDP-R holds the call until Continue
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: hold}
services:
  hold:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: tDisconnect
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
      - {node: gmsc, point: T_Disconnect}
      - {eventReportBCSM: {eventTypeBCSM: tDisconnect, legID: 1, messageType: request}}
      - {node: gmsc, point: Waiting_For_Instructions, at: 5s}
      - {node: gmsc, point: T_Null, at: 8s}
      - {party: bob, state: idle, cause: 16, at: 8s}
  - never: {kind: finding}
