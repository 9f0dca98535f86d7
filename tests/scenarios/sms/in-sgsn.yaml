# TS 23.078 7.
caravan: 1
title: The SGSN triggers for mobiles that text over GPRS
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic, sms-over-gprs: true}
  bob: {msisdn: +447700900102, mt-sms-csi: logic, sms-over-gprs: true}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - continueSMS
steps:
  - alice: attach
  - bob: attach
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - {name: initialDPSMS, from: sgsn-alice}
      - {name: initialDPSMS, from: sgsn-bob}
      - {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
