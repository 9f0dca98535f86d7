# TS 23.078 7.
caravan: 1
title: Phase 2 has no control of short messages
networks:
  fr: {country-code: 33, phase: 2}
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic, network: fr}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - {party: bob, display: sms, text: Hi}
  - never: initialDPSMS
  - never: {kind: finding}
