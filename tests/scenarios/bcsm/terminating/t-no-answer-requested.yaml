# TS 23.078 4.4.3.1 and 4.6.2.8.
caravan: 1
title: T_No_Answer as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: tNoAnswer, monitorMode: interrupted}
          - continue
      - when: tNoAnswer
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 2m
  - wait: 3s
expect:
  - in-order:
      - {node: gmsc, point: T_No_Answer}
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer, legID: 2, messageType: request}}
      - {node: gmsc, point: Waiting_For_Instructions, at: 120s}
      - {node: gmsc, point: T_Exception, at: 123s}
      - {party: alice, state: idle, cause: 19, at: 123s}
  - never: {kind: finding}
