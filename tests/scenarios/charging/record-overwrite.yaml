# TS 23.078 4.6.2.14.2.
caravan: 1
title: Free format data replace what is there unless they are appended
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
          - furnishChargingInformation: {freeFormatData: "0101", appendFreeFormatData: append}
          - furnishChargingInformation: {freeFormatData: "0202"}
          - continue
      - when: oDisconnect
        send:
          - furnishChargingInformation: {freeFormatData: "03", appendFreeFormatData: append}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 9s
  - alice: hang-up
expect:
  - in-order:
      - {kind: cdr, party: alice, duration: 9s, freeFormatData: "020203"}
  - never: {kind: cdr, party: bob, freeFormatData: "020203"}
