# TS 23.078 7.
caravan: 1
title: Phase 3 controls submission but not delivery
networks:
  home: {phase: 3}
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102, mt-sms-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - continueSMS
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - initialDPSMS: {eventTypeSMS: sms-CollectedInfo}
      - {party: bob, display: sms, text: Hi}
  - {count: initialDPSMS, times: 1}
  - never: {kind: finding}
