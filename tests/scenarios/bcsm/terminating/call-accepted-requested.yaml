# TS 23.078 4.4.3.1 and 4.6.2.8.
caravan: 1
title: Call_Accepted as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: callAccepted, monitorMode: interrupted}
          - continue
      - when: callAccepted
        after: 3s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 3s
expect:
  - in-order:
      - {node: gmsc, point: Call_Accepted}
      - {eventReportBCSM: {eventTypeBCSM: callAccepted, legID: 2, messageType: request}}
      - {node: gmsc, point: Waiting_For_Instructions, at: 0s}
      - {node: gmsc, point: T_Alerting, at: 3s}
      - {party: alice, hears: ringback, at: 3s}
  - never: {kind: finding}
