# TS 23.078 4.6.1.8.2.
caravan: 1
title: Without a relationship, deflection triggers at T_Busy and the service may overrule it
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: {tBusy: {service: divert}}}
  carol: {msisdn: +447700900103}
lines:
  shop: +442079460111
services:
  divert:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: bob}
  - bob: {deflect: carol}
expect:
  - in-order:
      - initialDP:
          eventTypeBCSM: tBusy
          calledPartyNumber: bob
          callForwardingSS-Pending: true
          forwardingDestinationNumber: carol
      - {party: shop, state: ringing}
  - never: {party: carol, state: ringing}
