# TS 23.078 6.4.2.
caravan: 1
title: A silent gsmSCF fails an attach by default
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach]}}
services:
  logic:
    key: 1
steps:
  - scf: down
  - alice: attach
  - wait: 15s
expect:
  - in-order:
      - {point: AD_Exception, at: 10s}
      - {party: alice, display: failed}
  - never: {point: Attached}
