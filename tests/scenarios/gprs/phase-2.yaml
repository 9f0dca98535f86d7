# TS 23.078 6.
caravan: 1
title: Phase 2 has no control of GPRS
networks:
  fr: {country-code: 33, phase: 2}
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic, network: fr}
services:
  logic:
    key: 1
steps:
  - alice: {open-pdp: internet}
expect:
  - in-order:
      - {point: PDP_Context_Established}
  - never: initialDPGPRS
  - never: {kind: finding}
