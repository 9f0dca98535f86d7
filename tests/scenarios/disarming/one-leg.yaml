# TS 23.078 4.2.1.1.
caravan: 1
title: Disarming an event on one leg leaves it armed on the other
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
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - watch:
      send:
        - requestReportBCSMEvent:
            bcsmEvents:
              - {eventTypeBCSM: oDisconnect, monitorMode: transparent, legID: 1}
  - bob: hang-up
expect:
  - in-order:
      - {dp: oDisconnect, leg: 1, armed: disarmed}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}}
