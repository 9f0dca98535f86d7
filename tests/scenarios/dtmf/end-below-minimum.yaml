# TS 23.078 4.6.2.19.2, Mid Call Control Info, and 4.6.1.6.2.
caravan: 1
title: An end digit before the minimum is not a completed input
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
                  midCallControlInfo: {minimumNumberOfDigits: 4, endOfReplyDigit: "#"}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: {keys: "1#"}
expect:
  - in-order:
      - {eventReportBCSM: {eventTypeBCSM: oMidCall, dTMFDigitsTimeOut: "1#"}, at: 0s}
  - never: {eventReportBCSM: {dTMFDigitsCompleted: "1#"}}
