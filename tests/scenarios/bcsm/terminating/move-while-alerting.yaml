# TS 23.078 4.4.3.1.1.3.
caravan: 1
title: A change of position while it rings returns to T_Alerting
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
                - {eventTypeBCSM: tChangeOfPosition, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: {move: {cell: 7}}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: tChangeOfPosition}}
      - {node: msc-bob, point: T_Alerting}
  - never: {point: T_Active}
