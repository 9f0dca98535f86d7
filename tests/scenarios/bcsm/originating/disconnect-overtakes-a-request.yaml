# TS 23.078 4.4.4.
caravan: 1
title: A disconnect is reported while the call still waits at O_Answer
subscribers:
  alice: {msisdn: +447700900101, o-csi: slow}
  bob: {msisdn: +447700900102}
services:
  slow:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: oDisconnect
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - alice: hang-up
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}, at: 1s}
      - {party: bob, state: idle, at: 1s}
  - never: {party: alice, state: talking}
  - never: {point: O_Abandon}
