# TS 23.078 4.4.2.1.
caravan: 1
title: An answer waits until the call is continued at O_Term_Seized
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
                - {eventTypeBCSM: oTermSeized, monitorMode: interrupted}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
      - when: oTermSeized
        after: 4s
        send: [continue]
steps:
  - alice: {dial: bob}
  - wait: 1s
  - bob: answer
  - wait: 5s
expect:
  - in-order:
      - {node: msc-alice, point: O_Alerting, at: 4s}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}, at: 4s}
      - {party: alice, state: talking, with: [bob], at: 4s}
