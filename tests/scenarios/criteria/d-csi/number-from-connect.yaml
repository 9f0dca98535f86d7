# TS 23.078 4.2.1.2.2.1.
caravan: 1
title: D-CSI is checked on the number that the O-CSI service gave
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: rewrite
    d-csi: {numbers: [{number: 55, service: rewrite}, {number: 66, service: pass}]}
services:
  rewrite:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: 661}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 551}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2, eventTypeBCSM: analyzedInformation, calledPartyBCDNumber: 661}}
  - {count: initialDP, times: 2}
