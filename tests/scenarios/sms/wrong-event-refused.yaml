# TS 23.078 7.
caravan: 1
title: A delivery event cannot be armed for a submission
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
                - {eventTypeSMS: t-smsDelivery, monitorMode: notifyAndContinue}
      - when: requestReportSMSEvent.error
        send:
          - continueSMS
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - requestReportSMSEvent.error
      - {party: bob, display: sms, text: Hi}
  - never: eventReportSMS
