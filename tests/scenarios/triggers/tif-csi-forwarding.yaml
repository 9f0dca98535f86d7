# TS 23.078 4.3.4.1.
caravan: 1
title: Only with a TIF-CSI can calls be forwarded to a short number
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, tif-csi: true, o-csi: vpn}
  carol: {msisdn: +447700900103, o-csi: vpn}
  dave: {msisdn: +447700900104}
lines:
  shop: +442079460111
services:
  vpn:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - bob: {forward: {unconditional: 8123}}
  - carol: {forward: {unconditional: 8123}}
  - alice: {dial: bob}
  - dave: {dial: carol}
expect:
  - in-order:
      - {name: registerSS.result, to: vlr-bob}
      - {name: registerSS.error, to: vlr-carol}
      - {initialDP: {calledPartyNumber: "8123", redirectingPartyID: bob}, from: gmsc}
      - {party: shop, state: ringing}
      - {party: carol, state: ringing}
  - {count: initialDP, times: 1}
