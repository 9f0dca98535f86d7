# TS 23.078 4.3.3 and 4.6.12.4.2.
caravan: 1
title: An N-CSI serves everyone in its network, and nobody outside it
networks:
  spain: {country-code: 34, n-csi: local}
subscribers:
  alice: {msisdn: +447700900101, network: spain}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
  madrid: +34910000000
services:
  local:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: madrid}]
steps:
  - alice: {dial: 1004}
  - bob: {dial: shop}
expect:
  - in-order:
      - {sendInfoForOutgoingCall: {n-CSI-Available: true}}
      - {initialDP: {eventTypeBCSM: analyzedInformation, calledPartyBCDNumber: "1004", enhancedDialledServicesAllowed: true}, from: msc-alice}
      - {sendInfoForOutgoingCall: {calledNumber: madrid, n-CSI-Available: null}}
      - {party: madrid, state: ringing}
      - {party: shop, state: ringing}
  - {count: initialDP, times: 1}
