# TS 23.078 4.6.1.8.2, Original Called Party ID and Redirecting Party ID.
caravan: 1
title: What an earlier Connect supplied is passed to the next service
subscribers:
  alice: {msisdn: +447700900101, o-csi: rewrite, d-csi: {numbers: [{number: 66, service: pass}]}}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  rewrite:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect: {destinationRoutingAddress: 66, originalCalledPartyID: bob, redirectingPartyID: shop}
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2, originalCalledPartyID: bob, redirectingPartyID: shop}}
