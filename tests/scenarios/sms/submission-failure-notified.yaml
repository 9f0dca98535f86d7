# TS 23.078 7.4.2.1.
caravan: 1
title: A message that the SMSC refuses leaves by the exception point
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
                - {eventTypeSMS: o-smsFailure, monitorMode: notifyAndContinue}
                - {eventTypeSMS: o-smsSubmission, monitorMode: notifyAndContinue}
          - continueSMS
steps:
  - smsc: down
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - eventReportSMS: {eventTypeSMS: o-smsFailure, messageType: notification}
      - {point: SMS_Exception}
      - {party: alice, display: failed}
  - never: {party: bob, display: sms, text: Hi}
  - never: {eventReportSMS: {eventTypeSMS: o-smsSubmission}}
  - never: {kind: finding}
