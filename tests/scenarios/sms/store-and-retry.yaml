# TS 23.078 7.
caravan: 1
title: Each attempt to deliver a kept message triggers anew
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
                - {eventTypeSMS: t-smsFailure, monitorMode: notifyAndContinue}
                - {eventTypeSMS: t-smsDelivery, monitorMode: notifyAndContinue}
          - continueSMS
steps:
  - bob: switch-off
  - alice: {sms: {to: bob, text: Hi}}
  - wait: 1h
  - bob: switch-on
expect:
  - in-order:
      - eventReportSMS: {eventTypeSMS: t-smsFailure, messageType: notification}
      - reportSM-DeliveryStatus
      - alertServiceCentre
      - initialDPSMS: {eventTypeSMS: sms-DeliveryRequested}
      - {point: SMS_Delivery}
      - {party: bob, display: sms, text: Hi}
      - eventReportSMS: {eventTypeSMS: t-smsDelivery, messageType: notification}
  - {count: {party: bob, display: sms, text: Hi}, times: 1}
  - never: {kind: finding}
