# TS 23.078 6.
caravan: 1
title: Default handling may let a context open
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, default: continue}}
services:
  logic:
    key: 1
steps:
  - scf: down
  - alice: {open-pdp: internet}
  - wait: 15s
expect:
  - in-order:
      - {point: PDP_Context_Established, at: 10s}
