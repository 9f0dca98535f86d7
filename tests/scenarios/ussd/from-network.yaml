# TS 23.078 5.
caravan: 1
title: A service begins with a notice and goes on to a question
subscribers:
  alice: {msisdn: +447700900101}
services:
  logic:
    key: 1
    rules:
      - when: unstructuredSS-Notify.result
        send:
          - unstructuredSS-Request: Sure?
steps:
  - logic: {send: [unstructuredSS-Notify: {ussd-String: Hello, msisdn: alice}]}
  - alice: {ussd: "1"}
expect:
  - in-order:
      - {party: alice, text: Hello}
      - {party: alice, menu: true}
      - {unstructuredSS-Request.result: {ussd-String: "1"}, to: scf}
      - SS-ReleaseComplete
  - never: {kind: finding}
