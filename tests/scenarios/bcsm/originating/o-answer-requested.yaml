# TS 23.078 4.4.2.1 and 4.6.2.8.
caravan: 1
title: O_Answer as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
      - when: oAnswer
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 3s
expect:
  - in-order:
      - {node: msc-alice, point: O_Answer}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer, legID: 2, messageType: request}}
      - {node: msc-alice, point: Waiting_For_Instructions, at: 5s}
      - {node: msc-alice, point: O_Active, at: 8s}
      - {party: alice, state: talking, at: 8s}
  - never: {kind: finding}
