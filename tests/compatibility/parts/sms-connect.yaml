# TS 23.078 7.
caravan: 1
title: Connect SMS changes the recipient and the sender
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - connectSMS: {destinationSubscriberNumber: carol, callingPartysNumber: +447700900999}
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - {party: carol, display: sms, sender: "+447700900999"}
  - never: {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
