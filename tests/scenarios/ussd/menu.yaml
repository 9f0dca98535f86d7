# TS 23.078 5.
caravan: 1
title: A service asks a question before its last words
networks:
  home: {latency: 50ms}
subscribers:
  alice: {msisdn: +447700900101, u-csi: [{code: 100, service: logic}]}
services:
  logic:
    key: 1
    rules:
      - when: processUnstructuredSS-Request
        send:
          - unstructuredSS-Request: Which?
      - when: unstructuredSS-Request.result
        send:
          - processUnstructuredSS-Request.result: "You chose {{ args['ussd-String'] }}"
steps:
  - alice: {ussd: "*100#"}
  - wait: 2s
  - alice: {ussd: "2"}
  - wait: 2s
expect:
  - in-order:
      - {party: alice, text: "Which?", menu: true}
      - {party: alice, text: You chose 2}
  - never: {kind: finding}
