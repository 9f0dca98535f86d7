# TS 23.078 6.
caravan: 1
title: A silent gsmSCF fails a context by default
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
steps:
  - scf: down
  - alice: {open-pdp: internet}
  - wait: 15s
expect:
  - in-order:
      - {point: C_Exception, at: 10s}
      - {party: alice, display: failed}
  - never: {point: PDP_Context_Established}
