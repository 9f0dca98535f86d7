# TS 23.078 4.6.2.9.2, column VT.
caravan: 1
title: Continue With Argument rewrites the set-up of a call in the visited MSC, even if it is then forwarded
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: edit, forward: {busy: shop}}
lines:
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              callingPartysCategory: 15
              genericNumbers: [+448001234567]
              carrier: 01123456
              naOliInfo: 3d
              chargeNumber: +12025550100
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - {party: bob, state: ringing, identity: +448001234567}
      - {IAM: {calledPartyNumber: shop, callingPartysCategory: 15, genericNumbers: [+448001234567]}}
  - in-order:
      - {IAM: {carrier: 01123456, naOliInfo: 3d, chargeNumber: +12025550100}, from: msc-bob}
  - never: {kind: finding}
