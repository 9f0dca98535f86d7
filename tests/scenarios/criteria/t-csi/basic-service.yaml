# TS 23.078 4.2.1.2.4.
caravan: 1
title: The register hands over the T-CSI only for a listed basic service
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    t-csi: {termAttemptAuthorized: {service: pass, basic-services: [video]}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - alice: hang-up
  - alice: {dial: {number: bob, service: video}}
expect:
  - in-order:
      - {node: hlr, csi: T-CSI, triggered: false}
      - {party: bob, state: ringing}
      - {initialDP: {ext-basicServiceCode: video}, from: gmsc}
  - {count: initialDP, times: 1}
