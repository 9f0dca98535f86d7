# TS 23.078 4.2.1.1.
caravan: 1
title: A monitor relationship cannot arm an event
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
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 1s
  - watch:
      send:
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
  - bob: answer
expect:
  - in-order:
      - {kind: finding, at: 1s}
      - requestReportBCSMEvent.error
      - {party: alice, state: talking}
  - never: eventReportBCSM
