# TS 23.078 4.6.2.9.2, column MT.
caravan: 1
title: Suppress O-CSI also spares a call that the GMSC takes back
networks:
  home: {optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: spare, o-csi: pass, forward: {busy: shop}}
lines:
  shop: +442079460111
services:
  spare:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {suppress-O-CSI: true}]
  pass:
    key: 2
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: reject
expect:
  - in-order:
      - resumeCallHandling.result
      - {party: shop, state: ringing}
  - {count: initialDP, times: 1}
