# TS 23.078 7.
caravan: 1
title: Submission and delivery each wait at an EDP-R
networks:
  home: {latency: 50ms}
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102, mt-sms-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: {initialDPSMS: {eventTypeSMS: sms-CollectedInfo}}
        send:
          - requestReportSMSEvent:
              sMSEvents:
                - {eventTypeSMS: o-smsSubmission, monitorMode: interrupted}
          - continueSMS
      - when: initialDPSMS
        send:
          - requestReportSMSEvent:
              sMSEvents:
                - {eventTypeSMS: t-smsDelivery, monitorMode: interrupted}
          - continueSMS
      - when: eventReportSMS
        send:
          - continueSMS
steps:
  - alice: {sms: {to: bob, text: Hi}}
  - wait: 5s
expect:
  - in-order:
      - eventReportSMS: {eventTypeSMS: o-smsSubmission, messageType: request}
      - {party: bob, display: sms, text: Hi}
      - eventReportSMS: {eventTypeSMS: t-smsDelivery, messageType: request}
      - continueSMS
      - mt-ForwardSM.result
  - never: {kind: finding}
