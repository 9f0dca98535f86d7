# TS 23.078 4.4.4, note 1.
caravan: 1
title: Automatic rearm keeps the three repeatable events of the T-BCSM armed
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
                - {eventTypeBCSM: tMidCall, monitorMode: notifyAndContinue, automaticRearm: true}
                - eventTypeBCSM: tChangeOfPosition
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                - eventTypeBCSM: tServiceChange
                  monitorMode: notifyAndContinue
                  automaticRearm: true
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: {keys: "12"}
  - bob: {move: {cell: 7}}
  - bob: {move: {cell: 8}}
  - bob: {change-service: video}
  - bob: {change-service: speech}
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: tMidCall}}, times: 2}
  - {count: {eventReportBCSM: {eventTypeBCSM: tChangeOfPosition}}, times: 2}
  - {count: {eventReportBCSM: {eventTypeBCSM: tServiceChange}}, times: 2}
