# TS 23.078 4.6.1.6.2 and 4.6.2.19.2, column TO.
caravan: 1
title: A trunk caller's keys after answer are a mid-call event
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: watch}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: oMidCall
                  monitorMode: notifyAndContinue
                  legID: 1
                  midCallControlInfo: {minimumNumberOfDigits: 2, maximumNumberOfDigits: 2}
          - continue
steps:
  - office: {dial: bob}
  - bob: answer
  - wait: 1s
  - office: {keys: "*7"}
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oMidCall, legID: 1, dTMFDigitsCompleted: "*7"}, at: 1s}, times: 1}
