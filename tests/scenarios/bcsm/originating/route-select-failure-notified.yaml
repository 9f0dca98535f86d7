# TS 23.078 4.4.2.1 and 4.6.1.6.
caravan: 1
title: Route_Select_Failure as an EDP-N is reported and the call goes on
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
                - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue}
          - continue
steps:
  - bob: {fail-with: 34}
  - alice: {dial: bob}
expect:
  - in-order:
      - {node: msc-alice, point: Route_Select_Failure}
      - {eventReportBCSM: {eventTypeBCSM: routeSelectFailure, legID: 2, messageType: notification}}
      - {node: msc-alice, point: O_Exception, at: 0s}
      - {party: alice, state: idle, cause: 34, at: 0s}
  - in-order:
      - {eventReportBCSM: {failureCause: 34}}
  - {count: eventReportBCSM, times: 1}
  - {count: {point: Waiting_For_Instructions}, times: 1}
