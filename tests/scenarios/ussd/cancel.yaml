# TS 23.078 5.
caravan: 1
title: A subscriber may leave a menu and begin again
subscribers:
  alice: {msisdn: +447700900101, u-csi: [{code: 100, service: logic}]}
services:
  logic:
    key: 1
    rules:
      - when: processUnstructuredSS-Request
        send:
          - unstructuredSS-Request: Which?
steps:
  - alice: {ussd: "*100#"}
  - alice: cancel-ussd
  - alice: {ussd: "*100#"}
expect:
  - in-order:
      - {party: alice, menu: true}
      - SS-ReleaseComplete
      - {party: alice, menu: true}
  - never: unstructuredSS-Request.result
  - never: {kind: finding}
