# TS 23.078 4.4.2.1, note 4.
caravan: 1
title: Keys do not count before answer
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
  - alice: {keys: "1"}
  - bob: answer
  - alice: {keys: "2"}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsCompleted: "2"}}
