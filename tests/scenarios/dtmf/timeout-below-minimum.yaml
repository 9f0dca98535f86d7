# TS 23.078 4.6.2.19.2, Mid Call Control Info, and 4.6.1.6.2.
caravan: 1
title: A pause before the minimum reports a timeout
subscribers:
  alice: {msisdn: +447700900101, o-csi: keys}
  bob: {msisdn: +447700900102}
services:
  keys:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: oMidCall
                  monitorMode: notifyAndContinue
                  midCallControlInfo: {minimumNumberOfDigits: 3, interDigitTimeout: 4s}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "12"}
  - wait: 10s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsTimeOut: "12"}, at: 4s}
  - never: {eventReportBCSM: {dTMFDigitsCompleted: "12"}}
