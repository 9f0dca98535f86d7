# TS 23.078 4.6.2.19.2, Mid Call Control Info, and 4.6.1.6.2.
caravan: 1
title: A pause after the minimum completes the input, and each key restarts the timer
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
                  midCallControlInfo: {minimumNumberOfDigits: 2, interDigitTimeout: 4s}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "1"}
  - wait: 3s
  - alice: {keys: "2"}
  - wait: 10s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsCompleted: "12"}, at: 7s}
