# TS 23.078 4.6.1.6.2, column TO.
caravan: 1
title: A trunk call reports each failure and can be reconnected after it
subscribers:
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
lines:
  office: {number: +442079460100, to-csi: hunt}
  shop: +442079460111
services:
  hunt:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: routeSelectFailure, monitorMode: interrupted}
          - continue
      - when: routeSelectFailure
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - connect: {destinationRoutingAddress: bob}
      - when: oCalledPartyBusy
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, applicationTimer: 10s}
          - connect: {destinationRoutingAddress: carol}
      - when: oNoAnswer
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - bob: busy
  - office: {dial: 8123}
  - wait: 11s
  - shop: answer
expect:
  - in-order:
      - {eventReportBCSM: {failureCause: 1}}
      - {eventReportBCSM: {busyCause: 17}}
      - {eventReportBCSM: {eventTypeBCSM: oNoAnswer}, at: 10s}
      - {party: office, state: talking, with: [shop]}
  - {count: initialDP, times: 1}
  - never: sendInfoForReconnectedCall
