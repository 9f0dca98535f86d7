# TS 23.078 4.4.3.1.
caravan: 1
title: T_Change_Of_Position cannot be an EDP-R
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: watch}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tChangeOfPosition, monitorMode: interrupted}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - bob: {move: {cell: 7}}
expect:
  - in-order:
      - {kind: finding}
      - requestReportBCSMEvent.error
      - {node: msc-bob, point: T_Change_Of_Position}
  - never: eventReportBCSM
