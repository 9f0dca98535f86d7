# TS 23.078 4.4.2.1.1.2.
caravan: 1
title: The number of a follow-on call is checked against the D-CSI
subscribers:
  alice: {msisdn: +447700900101, o-csi: hunt, d-csi: {numbers: [{number: 55, service: translate}]}}
  bob: {msisdn: +447700900102}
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
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - continue
      - when: oCalledPartyBusy
        send: [connect: {destinationRoutingAddress: 551}]
  translate:
    key: 2
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2, calledPartyBCDNumber: 551}}
      - {party: shop, state: ringing}
