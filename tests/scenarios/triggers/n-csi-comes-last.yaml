# TS 23.078 4.4.2.1.1.2 and 4.6.1.8.2.
caravan: 1
title: The O-, D- and N-CSI trigger in that order, each on the number of the one before
networks:
  home: {n-csi: {numbers: [{number: +4420, service: third}]}}
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: first
    d-csi: {numbers: [{number: +44800, service: second}]}
lines:
  office: +442079460100
  shop: +442079460111
services:
  first:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - connect: {destinationRoutingAddress: +448001234567}
  second:
    key: 2
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: office}]
  third:
    key: 3
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: 8123}
expect:
  - in-order:
      - {initialDP: {serviceKey: 1}}
      - {initialDP: {serviceKey: 2, calledPartyBCDNumber: +448001234567}}
      - initialDP:
          serviceKey: 3
          calledPartyBCDNumber: office
          enhancedDialledServicesAllowed: null
      - {party: shop, state: ringing}
  - {count: initialDP, times: 3}
  - never: {party: office, state: ringing}
