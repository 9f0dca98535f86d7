# TS 23.078 4.3.1.6.
caravan: 1
title: Phase 2 has no D-CSI, VT-CSI or failure triggers
networks:
  home: {phase: 2}
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {routeSelectFailure: {service: pass}}
    d-csi: {numbers: [{number: +44, service: pass}]}
  bob: {msisdn: +447700900102, t-csi: {tBusy: {service: pass}}, vt-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - bob: {fail-with: 34}
  - alice: {dial: bob}
expect:
  - {count: {csi: O-CSI, triggered: false}, times: 1}
  - {count: {csi: D-CSI, triggered: false}, times: 1}
  - {count: {csi: T-CSI, triggered: false}, times: 1}
  - {count: {csi: VT-CSI, triggered: false}, times: 1}
  - never: initialDP
