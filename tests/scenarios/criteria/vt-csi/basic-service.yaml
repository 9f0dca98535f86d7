# TS 23.078 4.2.1.2.4.
caravan: 1
title: The register hands over the VT-CSI only for a listed basic service
subscribers:
  alice: {msisdn: +447700900101}
  bob:
    msisdn: +447700900102
    vt-csi: {termAttemptAuthorized: {service: pass, basic-services: [video]}}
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
      - {node: vlr-bob, csi: VT-CSI, triggered: false}
      - {party: bob, state: ringing}
      - {initialDP: {ext-basicServiceCode: video}, from: msc-bob}
  - {count: initialDP, times: 1}
