# TS 23.078 4.6.11.1.2.
caravan: 1
title: The visited MSC judges the Collected_Info criteria, and does not hand them over
networks:
  home: {optimal-routeing: true}
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    o-csi: {collectedInfo: {service: pass, numbers: [+4420]}}
    forward: {busy: shop, no-reply: carol}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
lines:
  shop: +442079460111
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: reject
  - dave: {dial: bob}
  - wait: 21s
expect:
  - in-order:
      - {resumeCallHandling: {o-CSI: {tdpList: [{destinationNumberList: null}]}}}
      - {name: initialDP, from: gmsc}
      - {resumeCallHandling: {o-CSI: null}}
      - {party: carol, state: ringing, at: 20s}
  - {count: initialDP, times: 1}
