# TS 23.078 4.2.1.2.3.
caravan: 1
title: Route_Select_Failure opens no second relationship
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: {collectedInfo: {service: watch}, routeSelectFailure: {service: watch}}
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
  - alice: {dial: 55}
expect:
  - in-order:
      - {dp: routeSelectFailure, csi: O-CSI, triggered: false}
      - {party: alice, state: idle, cause: 1}
  - {count: initialDP, times: 1}
