# TS 23.078 7.
caravan: 1
title: A CSI for status reports ignores messages
subscribers:
  alice: {msisdn: +447700900101, mt-sms-csi: {service: logic, tpdu-types: [sms-STATUS-REPORT]}}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - continueSMS
steps:
  - bob: {sms: {to: alice, text: Hi}}
  - alice: {sms: {to: bob, text: Hi, report: true}}
expect:
  - in-order:
      - {party: alice, display: sms}
      - {party: bob, display: sms, text: Hi}
      - initialDPSMS
      - {party: alice, display: statusReport}
  - {count: initialDPSMS, times: 1}
  - never: {kind: finding}
