# TS 23.078 4.4.3.1.1.1.
caravan: 1
title: Incoming barring acts before the T-CSI and before forwarding
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: pass, barring: [incoming], forward: {unconditional: shop}}
  carol: {msisdn: +447700900103, t-csi: pass, odb: [incoming]}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - alice: {dial: carol}
expect:
  - in-order:
      - {sendRoutingInfo.error: {error: callBarred}}
      - {party: alice, state: idle, cause: 21}
      - {sendRoutingInfo.error: {error: operatorBarring}}
  - never: initialDP
  - never: {kind: party, state: ringing}
