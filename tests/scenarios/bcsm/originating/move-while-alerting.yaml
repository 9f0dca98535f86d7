# TS 23.078 4.4.2.1.1.4.
caravan: 1
title: A change of position while it rings returns to O_Alerting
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
                - {eventTypeBCSM: oChangeOfPosition, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - alice: {move: {cell: 7}}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oChangeOfPosition}}
      - {node: msc-alice, point: O_Alerting}
  - never: {point: O_Active}
