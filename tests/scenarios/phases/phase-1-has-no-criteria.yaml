# TS 23.078 4.3.1.6.
caravan: 1
title: Phase 1 triggers without its criteria, and the trace says so
subscribers:
  alice: {msisdn: +447700900101, o-csi: {phase: 1, collectedInfo: {service: pass, numbers: ["8"]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 55}
expect:
  - in-order:
      - {kind: decision, node: vlr-alice, clause: TS 23.078 4.3.1}
      - {initialDP: {calledPartyBCDNumber: 55}}
