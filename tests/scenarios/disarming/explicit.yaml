# TS 23.078 4.2.1.1.
caravan: 1
title: Monitor mode transparent disarms an event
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
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - watch:
      send:
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: oAnswer, monitorMode: transparent}
  - bob: answer
  - bob: hang-up
expect:
  - in-order:
      - {dp: oAnswer, armed: disarmed}
      - {node: msc-alice, point: O_Answer}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect}}
  - never: {eventReportBCSM: {eventTypeBCSM: oAnswer}}
