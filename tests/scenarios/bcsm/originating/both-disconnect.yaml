# TS 23.078 4.2.2 and 4.6.2.8.
caravan: 1
title: Each of two disconnect requests needs its own Continue
subscribers:
  alice: {msisdn: +447700900101, o-csi: slow}
  bob: {msisdn: +447700900102}
services:
  slow:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: oDisconnect
        after: 4s
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hang-up
  - wait: 1s
  - alice: hang-up
  - wait: 10s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 2}}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}, at: 1s}
      - {node: msc-alice, point: O_Null, at: 5s}
  - never: {kind: finding}
