# TS 23.078 4.4.3.1 and 4.6.2.8.
caravan: 1
title: T_Mid_Call as an EDP-R holds the call until Continue
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: hold}
services:
  hold:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tMidCall, monitorMode: interrupted}
          - continue
      - when: tMidCall
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: {keys: "7"}
  - wait: 3s
expect:
  - in-order:
      - {node: msc-bob, point: T_Mid_Call}
      - {eventReportBCSM: {eventTypeBCSM: tMidCall, legID: 2, messageType: request}}
      - {node: msc-bob, point: Waiting_For_Instructions, at: 5s}
      - {node: msc-bob, point: T_Active, at: 8s}
  - never: {kind: finding}
