# TS 23.078 4.4.3.1 and 4.6.2.8.
caravan: 1
title: T_Answer as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: tAnswer, monitorMode: interrupted}
          - continue
      - when: tAnswer
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 3s
expect:
  - in-order:
      - {node: gmsc, point: T_Answer}
      - {eventReportBCSM: {eventTypeBCSM: tAnswer, legID: 2, messageType: request}}
      - {node: gmsc, point: Waiting_For_Instructions, at: 5s}
      - {node: gmsc, point: T_Active, at: 8s}
      - {party: alice, state: talking, at: 8s}
  - never: {kind: finding}
