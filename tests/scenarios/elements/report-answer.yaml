# TS 23.078 4.6.1.6.2.
caravan: 1
title: The answer report has the charge indicator and both kinds of call
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: {number: bob, service: video, second-service: speech}}
  - bob: answer
expect:
  - {count: {eventReportBCSM: {destinationAddress: bob, ext-basicServiceCode: video, ext-basicServiceCode2: speech}}, times: 1}
  - {count: {eventReportBCSM: {chargeIndicator: "02", forwardedCall: null, or-Call: null}}, times: 1}
