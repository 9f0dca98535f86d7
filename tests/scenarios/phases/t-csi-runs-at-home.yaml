# TS 23.078 4.3.5.6. The GMSC is at home wherever the subscriber is.
caravan: 1
title: T-CSI runs at the phase of the home network
networks:
  island: {country-code: 354, phase: 0}
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, network: island, t-csi: pass, vt-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {supportedCamelPhases: [1, 2, 3, 4]}, from: gmsc}
      - {csi: VT-CSI, triggered: false}
      - {party: bob, state: ringing}
  - {count: initialDP, times: 1}
