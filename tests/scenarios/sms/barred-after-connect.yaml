# TS 23.078 7.4.2.1.
caravan: 1
title: International barring applies to the service centre that the service chose
networks:
  fr: {country-code: 33}
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic, barring: [outgoing-international]}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - connectSMS: {sMSCAddress: +33600000000}
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - connectSMS
      - {party: alice, display: failed}
  - never: {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
