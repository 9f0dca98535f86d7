# TS 23.078 4.6.2.19.2, Mid Call Control Info, and 4.6.1.6.2.
caravan: 1
title: The inter-digit timer waits for the first key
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
                  midCallControlInfo: {interDigitTimeout: 4s}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1m
  - alice: {keys: "1"}
  - wait: 10s
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsCompleted: "1"}, at: 64s}
