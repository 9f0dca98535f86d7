# TS 23.078 7.
caravan: 1
title: Connect SMS changes the sender that a recipient sees
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, mt-sms-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - connectSMS: {callingPartysNumber: +447700900999}
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - {party: bob, display: sms, sender: "+447700900999"}
  - never: {kind: finding}
