# TS 23.078 7.
caravan: 1
title: A released delivery is not tried again
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, mt-sms-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - releaseSMS: 21
steps:
  - alice: {sms: {to: bob, text: Hi}}
  - bob: switch-off
  - bob: switch-on
expect:
  - in-order:
      - mt-ForwardSM.error
  - never: {party: bob, display: sms, text: Hi}
  - never: alertServiceCentre
  - never: {kind: finding}
