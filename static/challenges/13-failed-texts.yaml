caravan: 1
title: Paying for texts that failed
description: Messages that the network could not take still come off the credit.
subscribers:
  alice: {msisdn: +447700900001, mo-sms-csi: texts}
  bob: {msisdn: +447700900002}
services:
  texts:
    key: 70
    vars: {left: 2}
    rules:
      - when: initialDPSMS
        if: left > 0
        set: {left: left - 1}
        send: [continueSMS]
      - when: initialDPSMS
        send: [releaseSMS: {cause: 21}]
steps:
  - smsc: down
  - alice: {sms: {to: bob, text: Lost}}
  - smsc: up
  - wait: 5s
  - alice: {sms: {to: bob, text: First}}
  - wait: 5s
  - alice: {sms: {to: bob, text: Second}}
  - wait: 5s
  - alice: {sms: {to: bob, text: Third}}
expect:
  - in-order: [eventReportSMS]
  - in-order: [{party: bob, text: First}, {party: bob, text: Second}, releaseSMS]
  - never: {party: bob, text: Third}
  - vars: {texts: {left: 0}}
challenge:
  complaint: |
    "I paid for two texts. One failed with a network error, and it was counted all the same."

    Only messages that the SMSC takes may cost credit.
  hints:
    - When does the service take the credit? What does it know at that moment?
    - The events `o-smsSubmission` and `o-smsFailure` tell how a message fared.
    - Arm `o-smsFailure` with `requestReportSMSEvent`, and give the credit back when it is reported.
  solution:
    insert:
      services/texts/rules/1/send/1:
        requestReportSMSEvent:
          sMSEvents: [{eventTypeSMS: o-smsFailure, monitorMode: notifyAndContinue}]
    add:
      services/texts/rules: {when: o-smsFailure, set: {left: left + 1}}
  explanation: |
    A trigger says only that somebody is trying to send. Take the credit then and refund it on
    failure, or take it when the submission is reported. The first way is safer, since two messages at
    once cannot then spend the same credit.
