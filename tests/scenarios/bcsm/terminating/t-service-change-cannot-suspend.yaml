# TS 23.078 4.4.3.1.
caravan: 1
title: T_Service_Change cannot be an EDP-R
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: watch}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tServiceChange, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: {change-service: video}
expect:
  - in-order:
      - {kind: finding}
      - requestReportBCSMEvent.error
      - {node: gmsc, point: T_Service_Change}
  - never: eventReportBCSM
