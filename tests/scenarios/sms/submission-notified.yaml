# TS 23.078 7.4.2.1.
caravan: 1
title: A submission is notified before the sender hears of it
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
                - {eventTypeSMS: o-smsSubmission, monitorMode: notifyAndContinue}
          - furnishChargingInformationSMS: "0a0b"
          - continueSMS
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - {point: SMS_Null}
      - initialDPSMS: {eventTypeSMS: sms-CollectedInfo, destinationSubscriberNumber: "+447700900102"}
      - {point: SMS_Analyse_And_Routing}
      - eventReportSMS: {eventTypeSMS: o-smsSubmission, messageType: notification}
      - {kind: cdr, party: alice, delivered: true, freeFormatData: "0a0b"}
      - {party: alice, display: done}
      - {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
