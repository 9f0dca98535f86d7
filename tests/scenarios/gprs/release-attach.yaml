# TS 23.078 6.4.2.
caravan: 1
title: Release GPRS refuses an attach
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - releaseGPRS: 7
steps:
  - alice: attach
expect:
  - in-order:
      - GMM-Reject: {cause: 7}
      - {party: alice, display: failed}
  - never: {point: Attached}
  - never: {kind: finding}
