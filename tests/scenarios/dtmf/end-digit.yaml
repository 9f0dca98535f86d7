# TS 23.078 4.6.2.19.2, Mid Call Control Info, and 4.6.1.6.2.
caravan: 1
title: The end digit ends the input and is reported with it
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
                  midCallControlInfo: {endOfReplyDigit: "#"}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "12#3"}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsCompleted: "12#"}, at: 0s}
