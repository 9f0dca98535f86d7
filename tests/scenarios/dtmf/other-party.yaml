# TS 23.078 4.6.2.19.2, Mid Call Control Info, and 4.6.1.6.2.
caravan: 1
title: The other party's keys are not collected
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
                - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: {keys: "1"}
  - alice: {keys: "2"}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsCompleted: "2"}, at: 0s}
