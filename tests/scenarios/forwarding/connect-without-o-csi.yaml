# TS 23.078 4.4.5.3. The D-CSI needs no such flag.
caravan: 1
title: O-CSI is not used after a Connect that does not ask for it
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    t-csi: divert
    o-csi: pass
    d-csi: {numbers: [{number: +4420, service: pass}]}
lines:
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: analyzedInformation}}
      - {party: shop, state: ringing}
  - never: {initialDP: {eventTypeBCSM: collectedInfo}}
