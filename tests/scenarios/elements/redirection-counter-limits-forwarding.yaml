# TS 23.078 4.6.2.6.2, and TS 23.018 7.2.1.1.
caravan: 1
title: A redirection counter that Connect sets counts against the limit
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102, forward: {unconditional: shop}}
lines:
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: bob
              redirectionInformation: {redirectionCounter: 5, redirectingReason: busy}
steps:
  - alice: {dial: 8123}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 21}
  - never: {party: shop, state: ringing}
