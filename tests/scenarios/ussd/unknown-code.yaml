# TS 23.078 5.
caravan: 1
title: A code that no CSI lists fails in the HLR
subscribers:
  alice: {msisdn: +447700900101, u-csi: [{code: 100, service: logic}]}
services:
  logic:
    key: 1
steps:
  - alice: {ussd: "*101#"}
expect:
  - in-order:
      - processUnstructuredSS-Request.error
      - {party: alice, display: failed}
  - never: {name: processUnstructuredSS-Request, to: scf}
