# TS 23.078 7.4.2.1.
caravan: 1
title: A failed submission waits at an EDP-R
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - requestReportSMSEvent:
              sMSEvents:
                - {eventTypeSMS: o-smsFailure, monitorMode: interrupted}
          - continueSMS
      - when: eventReportSMS
        send:
          - continueSMS
steps:
  - smsc: down
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - eventReportSMS: {eventTypeSMS: o-smsFailure, messageType: request}
      - continueSMS
      - {party: alice, display: failed}
  - never: {kind: finding}
