# TS 23.078 4.6.2.14.1.
caravan: 1
title: The called leg's record is completed before a follow-on call, which starts a new one
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}]
          - furnishChargingInformation: {freeFormatData: aa, partyToCharge: 2}
          - continue
      - when: {oDisconnect: {legID: 2}}
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 2}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - connect: {destinationRoutingAddress: carol}
      - when: oAnswer
        send:
          - furnishChargingInformation:
              freeFormatData: bb
              partyToCharge: 2
              appendFreeFormatData: append
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 9s
  - bob: hang-up
  - wait: 1s
  - carol: answer
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {kind: cdr, leg: 2, duration: 9s, freeFormatData: aa, at: 9s}
      - {kind: cdr, leg: 2, duration: 5s, freeFormatData: bb, at: 15s}
