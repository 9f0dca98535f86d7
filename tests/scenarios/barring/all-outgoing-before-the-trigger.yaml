# TS 23.078 4.4.2.1.1.1.
caravan: 1
title: Barring of all outgoing calls acts before the O-CSI
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass, barring: [outgoing]}
  bob: {msisdn: +447700900102, o-csi: pass, odb: [outgoing]}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: shop}
  - bob: {dial: shop}
expect:
  - in-order:
      - {sendInfoForOutgoingCall.error: {error: callBarred}}
      - {party: alice, state: idle, cause: 21}
      - {sendInfoForOutgoingCall.error: {error: operatorBarring}}
      - {party: bob, state: idle, cause: 8}
  - never: initialDP
  - never: IAM
