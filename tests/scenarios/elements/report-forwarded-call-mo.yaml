# TS 23.078 4.6.1.6.2.
caravan: 1
title: A forwarded leg's answer report says that the call was forwarded
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: watch, forward: {unconditional: shop}}
lines:
  shop: +442079460111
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
  - alice: {dial: bob}
  - shop: answer
expect:
  - {count: {eventReportBCSM: {destinationAddress: shop, forwardedCall: true}}, times: 1}
