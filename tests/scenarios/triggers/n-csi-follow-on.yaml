# TS 23.078 4.4.2.1.1.2.
caravan: 1
title: A follow-on number meets the N-CSI, and barring judges what that service chose
networks:
  home: {n-csi: {numbers: [{number: +34, service: local}]}}
subscribers:
  alice: {msisdn: +447700900101, o-csi: retry, barring: [outgoing-international]}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
  madrid: +34910000000
services:
  retry:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted}
          - continue
      - when: oCalledPartyBusy
        send: [connect: {destinationRoutingAddress: madrid}]
  local:
    key: 2
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - bob: busy
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {serviceKey: 2}}
      - {party: shop, state: ringing}
