# TS 23.078 4.6.2.14.1.
caravan: 1
title: A leg's record takes 160 octets and no more
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    vars: {block: "00112233445566778899"}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - furnishChargingInformation: {freeFormatData: "{{ block * 16 }}"}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - meter: {send: [furnishChargingInformation: {freeFormatData: ff, appendFreeFormatData: append}]}
  - wait: 1s
  - meter: {send: [furnishChargingInformation: {freeFormatData: ee}]}
  - meter: {send: [releaseCall]}
expect:
  - in-order:
      - {name: furnishChargingInformation.error, at: 1s}
      - {kind: cdr, party: alice, freeFormatData: ee}
  - {count: furnishChargingInformation.error, times: 1}
