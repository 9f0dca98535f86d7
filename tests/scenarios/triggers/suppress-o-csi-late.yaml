# TS 23.078 4.6.2.9.2, column VT.
caravan: 1
title: Suppress O-CSI spares a call that is deflected later
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: spare, o-csi: pass}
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
  - wait: 3s
  - bob: {deflect: shop}
expect:
  - in-order:
      - {party: shop, state: ringing, at: 3s}
  - {count: initialDP, times: 1}
