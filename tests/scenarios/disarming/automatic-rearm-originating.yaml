# TS 23.078 4.4.4, note 1.
caravan: 1
title: Automatic rearm keeps the three repeatable events of the O-BCSM armed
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
                - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue, automaticRearm: true}
                - eventTypeBCSM: oChangeOfPosition
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                - eventTypeBCSM: oServiceChange
                  monitorMode: notifyAndContinue
                  automaticRearm: true
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "12"}
  - alice: {move: {cell: 7}}
  - alice: {move: {cell: 8}}
  - alice: {change-service: video}
  - alice: {change-service: speech}
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oMidCall}}, times: 2}
  - {count: {eventReportBCSM: {eventTypeBCSM: oChangeOfPosition}}, times: 2}
  - {count: {eventReportBCSM: {eventTypeBCSM: oServiceChange}}, times: 2}
