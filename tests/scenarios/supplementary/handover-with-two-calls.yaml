# TS 23.078 4.6.1.6.2.
caravan: 1
title: A handover is reported for the held call as well
subscribers:
  alice: {msisdn: +447700900101, o-csi: zone}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  zone:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oChangeOfPosition, monitorMode: notifyAndContinue, legID: 1}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
  - alice: {dial: carol}
  - carol: answer
  - alice: {move: {cell: 2}}
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oChangeOfPosition}}, times: 2}
