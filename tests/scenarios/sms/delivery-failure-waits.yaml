# TS 23.078 7.
caravan: 1
title: A delivery to a mobile without coverage waits at an EDP-R
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, mt-sms-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPSMS
        send:
          - requestReportSMSEvent:
              sMSEvents:
                - {eventTypeSMS: t-smsFailure, monitorMode: interrupted}
          - continueSMS
      - when: eventReportSMS
        send:
          - continueSMS
steps:
  - bob: lose-coverage
  - alice: {sms: {to: bob, text: Hi}}
  - wait: 1m
  - bob: switch-on
expect:
  - in-order:
      - eventReportSMS: {eventTypeSMS: t-smsFailure, messageType: request}
      - continueSMS
      - mt-ForwardSM.error
      - {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
