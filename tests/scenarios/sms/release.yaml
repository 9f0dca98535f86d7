# TS 23.078 7.
caravan: 1
title: Release SMS stops a submission with its cause
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - releaseSMS: 21
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - SMS-Error: {cause: 21}
      - {party: alice, display: failed}
  - never: mo-ForwardSM
  - never: {kind: finding}
