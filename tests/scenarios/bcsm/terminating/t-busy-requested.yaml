# TS 23.078 4.4.3.1 and 4.6.2.8.
caravan: 1
title: T_Busy as an EDP-R holds the call until Continue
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
                - {eventTypeBCSM: tBusy, monitorMode: interrupted}
          - continue
      - when: tBusy
        after: 3s
        send: [continue]
steps:
  - bob: busy
  - alice: {dial: bob}
  - wait: 3s
expect:
  - in-order:
      - {node: gmsc, point: T_Busy}
      - {eventReportBCSM: {eventTypeBCSM: tBusy, legID: 2, messageType: request}}
      - {node: gmsc, point: Waiting_For_Instructions, at: 0s}
      - {node: gmsc, point: T_Exception, at: 3s}
      - {party: alice, state: idle, cause: 17, at: 3s}
  - never: {kind: finding}
