# TS 23.078 4.4.3.1.1.2.
caravan: 1
title: Each attempt has an application timer of its own
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: hunt}
lines:
  shop: +442079460111
services:
  hunt:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tNoAnswer, monitorMode: interrupted, applicationTimer: 10s}
          - continue
      - when: tNoAnswer
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue, applicationTimer: 20s}
          - connect: {destinationRoutingAddress: shop}
steps:
  - alice: {dial: bob}
  - wait: 1m
expect:
  - in-order:
      - {party: bob, state: idle, at: 10s}
  - in-order:
      - {party: shop, state: ringing, at: 10s}
      - {eventReportBCSM: {eventTypeBCSM: tNoAnswer}, at: 30s}
      - {party: alice, state: idle, cause: 19, at: 30s}
