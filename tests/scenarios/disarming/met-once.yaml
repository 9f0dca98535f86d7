# TS 23.078 4.2.1.1.
caravan: 1
title: An EDP is reported once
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
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {move: {cell: 7}}
  - alice: {move: {cell: 8}}
expect:
  - {count: {point: O_Change_Of_Position}, times: 2}
  - {count: eventReportBCSM, times: 1}
