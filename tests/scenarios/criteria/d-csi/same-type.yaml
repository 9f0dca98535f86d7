# TS 23.078 4.2.1.2.2.3, steps 2 and 6.
caravan: 1
title: Numbers of the same type are compared by their leading digits
subscribers:
  alice: {msisdn: +447700900101, d-csi: {numbers: [{number: 123, service: pass}]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 12}
  - alice: {dial: 123}
  - alice: {dial: 1234}
  - alice: {dial: 124}
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: analyzedInformation, calledPartyBCDNumber: 123}}
      - {initialDP: {calledPartyBCDNumber: 1234}}
  - {count: initialDP, times: 2}
  - {count: {csi: D-CSI, triggered: false}, times: 2}
