# TS 23.078 4.6.2.9.2, column MT.
caravan: 1
title: Suppress O-CSI spares a call that the GMSC forwards, but not from the D-CSI
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    t-csi: spare
    o-csi: pass
    d-csi: {numbers: [{number: +4420, service: pass}]}
    forward: {unconditional: shop}
lines:
  shop: +442079460111
services:
  spare:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {suppress-O-CSI: true}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {callForwardingSS-Pending: true}}
      - {initialDP: {eventTypeBCSM: analyzedInformation}}
      - {party: shop, state: ringing}
  - never: {initialDP: {eventTypeBCSM: collectedInfo}}
