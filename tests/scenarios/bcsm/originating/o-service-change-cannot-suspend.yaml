# TS 23.078 4.4.2.1.
caravan: 1
title: O_Service_Change cannot be an EDP-R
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
                - {eventTypeBCSM: oServiceChange, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: {change-service: video}
expect:
  - in-order:
      - {kind: finding}
      - requestReportBCSMEvent.error
      - {node: msc-alice, point: O_Service_Change}
  - never: eventReportBCSM
