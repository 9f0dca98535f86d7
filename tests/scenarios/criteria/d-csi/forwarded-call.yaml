# TS 23.078 4.2.1.2.2.1.
caravan: 1
title: D-CSI applies to a forwarded-to number
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    forward: {unconditional: 08001}
    d-csi: {numbers: [{number: +44800, service: translate}]}
lines:
  shop: +442079460111
services:
  translate:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: analyzedInformation, calledPartyNumber: 08001}, from: gmsc}
      - {party: shop, state: ringing}
