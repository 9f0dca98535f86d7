# TS 23.078 4.4.2.1 and 4.6.2.8.
caravan: 1
title: O_No_Answer as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted}
          - continue
      - when: oNoAnswer
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 2m
  - wait: 3s
expect:
  - in-order:
      - {node: msc-alice, point: O_No_Answer}
      - {eventReportBCSM: {eventTypeBCSM: oNoAnswer, legID: 2, messageType: request}}
      - {node: msc-alice, point: Waiting_For_Instructions, at: 120s}
      - {node: msc-alice, point: O_Exception, at: 123s}
      - {party: alice, state: idle, cause: 19, at: 123s}
  - never: {kind: finding}
