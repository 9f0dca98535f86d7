# TS 23.078 4.3.4.1.
caravan: 1
title: Only with a TIF-CSI can a call be deflected to a short number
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
  - alice: {dial: bob}
  - bob: {deflect: 8123}
  - dave: {dial: carol}
  - carol: {deflect: 8123}
  - carol: answer
expect:
  - in-order:
      - {initialDP: {calledPartyNumber: "8123", redirectionInformation: {redirectingReason: deflection}}, from: msc-bob}
      - {party: shop, state: ringing}
      - {name: callDeflection.error, from: vlr-carol}
      - {party: dave, state: talking, with: [carol]}
  - {count: initialDP, times: 1}
