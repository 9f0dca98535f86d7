# TS 23.078 6.
caravan: 1
title: Reset Timer GPRS outlasts Tssf
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - resetTimerGPRS: 30s
steps:
  - alice: {open-pdp: internet}
  - wait: 20s
  - logic: {send: [continueGPRS]}
expect:
  - in-order:
      - {point: PDP_Context_Established, at: 20s}
  - never: {kind: finding}
