# TS 23.078 4.6.2.8.
caravan: 1
title: Continue is refused when the call does not wait
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 1s
  - watch: {send: [continue]}
  - bob: answer
expect:
  - in-order:
      - {kind: finding, at: 1s}
      - {eventReportBCSM: {eventTypeBCSM: oAnswer}}
  - never: {party: alice, state: talking}
