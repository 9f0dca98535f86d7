# TS 23.078 4.4.2.1 and 4.6.2.8.
caravan: 1
title: O_Mid_Call as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: oMidCall, monitorMode: interrupted}
          - continue
      - when: oMidCall
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: {keys: "7"}
  - wait: 3s
expect:
  - in-order:
      - {node: msc-alice, point: O_Mid_Call}
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, legID: 1, messageType: request}}
      - {node: msc-alice, point: Waiting_For_Instructions, at: 5s}
      - {node: msc-alice, point: O_Active, at: 8s}
  - never: {kind: finding}
