# TS 23.078 6.
caravan: 1
title: A CSI that the operator switches off no longer triggers in the SGSN
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
steps:
  - alice: attach
  - hlr: {deactivate: alice}
  - alice: {open-pdp: internet}
expect:
  - in-order:
      - {point: PDP_Context_Established}
  - never: initialDPGPRS
  - never: {kind: finding}
