# TS 23.078 4.2.1.2.3.
caravan: 1
title: Route_Select_Failure triggers for the listed causes
subscribers:
  alice: {msisdn: +447700900101, o-csi: {routeSelectFailure: {service: pass, causes: [34, 42]}}}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - shop: {fail-with: 41}
  - alice: {dial: shop}
  - shop: {fail-with: 42}
  - alice: {dial: shop}
expect:
  - in-order:
      - {dp: routeSelectFailure, csi: O-CSI, triggered: false}
      - {party: alice, state: idle, cause: 41}
      - {initialDP: {eventTypeBCSM: routeSelectFailure, cause: 42}}
      - {party: alice, state: idle, cause: 42}
  - {count: initialDP, times: 1}
