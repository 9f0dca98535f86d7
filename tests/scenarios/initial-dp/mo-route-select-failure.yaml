# TS 23.078 4.6.1.8.2.
caravan: 1
title: At Route_Select_Failure the number is the one that was routed to
subscribers:
  alice: {msisdn: +447700900101, o-csi: {routeSelectFailure: {service: pass}}}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - shop: {fail-with: 34}
  - alice: {dial: 02079460111}
expect:
  - in-order:
      - {initialDP: {calledPartyNumber: shop, calledPartyBCDNumber: null, cause: 34}}
