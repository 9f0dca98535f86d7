# TS 23.078 4.6.2.19.2.
caravan: 1
title: Automatic rearm is refused for an EDP-R
subscribers:
  alice: {msisdn: +447700900101, o-csi: keys}
  bob: {msisdn: +447700900102}
services:
  keys:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oMidCall, monitorMode: interrupted, automaticRearm: true}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "1"}
expect:
  - in-order:
      - requestReportBCSMEvent.error
      - {party: alice, state: talking}
  - never: eventReportBCSM
