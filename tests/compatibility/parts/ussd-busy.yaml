# TS 23.078 5.
caravan: 1
title: A mobile takes one USSD dialogue at a time
subscribers:
  alice: {msisdn: +447700900101, u-csi: [{code: 100, service: logic}]}
services:
  logic:
    key: 1
    rules:
      - when: processUnstructuredSS-Request
        send:
          - unstructuredSS-Request: Which?
  watcher: {key: 2, scf: watcher}
steps:
  - alice: {ussd: "*100#"}
  - watcher: {send: [unstructuredSS-Notify: {ussd-String: Hello, msisdn: alice}]}
expect:
  - in-order:
      - {name: unstructuredSS-Notify.error, to: scf-watcher}
  - never: {party: alice, text: Hello}
  - never: {kind: finding}
