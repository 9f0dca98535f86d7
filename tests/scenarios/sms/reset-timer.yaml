# TS 23.078 7.
caravan: 1
title: Reset Timer SMS outlasts Tssf
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - resetTimerSMS: 30s
steps:
  - alice: {sms: {to: bob, text: Hi}}
  - wait: 20s
  - logic: {send: [continueSMS]}
expect:
  - in-order:
      - {party: bob, display: sms, at: 20s}
  - never: {kind: finding}
