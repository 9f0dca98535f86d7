# TS 23.078 4.6.1.8.2, column MF.
caravan: 1
title: An N-CSI sees a forwarded call of a subscriber who has no CSI
networks:
  home: {n-csi: {numbers: [{number: +4420, service: pass}]}}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {unconditional: shop}}
  carol: {msisdn: +447700900103, forward: {busy: office}}
  dave: {msisdn: +447700900104}
lines:
  office: +442079460100
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - carol: busy
  - dave: {dial: carol}
expect:
  - in-order:
      - {initialDP: {eventTypeBCSM: analyzedInformation, calledPartyNumber: shop, redirectingPartyID: bob}, from: gmsc}
      - {party: shop, state: ringing}
      - {initialDP: {calledPartyNumber: office, redirectingPartyID: carol}, from: msc-carol}
      - {party: office, state: ringing}
  - {count: initialDP, times: 2}
