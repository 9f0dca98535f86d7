# TS 23.078 4.6.2.9.2, column TO.
caravan: 1
title: Continue With Argument rewrites the set-up of a trunk call, even if it is then forwarded
subscribers:
  bob: {msisdn: +447700900102, forward: {busy: shop}}
lines:
  office: {number: +442079460100, to-csi: edit}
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
  - office: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - {party: bob, state: ringing, identity: +448001234567}
      - {IAM: {calledPartyNumber: shop, callingPartysCategory: 15, genericNumbers: [+448001234567]}}
  - in-order:
      - {IAM: {carrier: 01123456, naOliInfo: 3d, chargeNumber: +12025550100}, from: gmsc}
  - never: {kind: finding}
