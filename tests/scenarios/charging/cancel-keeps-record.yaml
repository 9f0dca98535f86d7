# TS 23.078 4.6.2.5.2.
caravan: 1
title: Cancel leaves the free format data in the call record
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - furnishChargingInformation: {freeFormatData: c0de}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter: {send: [cancel: {allRequests: true}]}
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {kind: cdr, party: alice, duration: 5s, freeFormatData: c0de}
