# TS 23.078 4.6.2.9.2, column MT.
caravan: 1
title: The service's carrier replaces the subscriber's on a call that the GMSC forwards
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: edit, carrier: 22bb22, forward: {unconditional: shop}}
lines:
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {carrier: 01123456}]
steps:
  - alice: {dial: bob}
expect:
  - {count: {IAM: {calledPartyNumber: shop, carrier: 01123456}}, times: 1}
