# TS 23.078 4.4.2.1 and 4.6.2.8.
caravan: 1
title: Route_Select_Failure as an EDP-R holds the call until Continue
subscribers:
  alice: {msisdn: +447700900101, o-csi: hold}
  bob: {msisdn: +447700900102}
services:
  hold:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: routeSelectFailure, monitorMode: interrupted}
          - continue
      - when: routeSelectFailure
        after: 3s
        send: [continue]
steps:
  - bob: {fail-with: 34}
  - alice: {dial: bob}
  - wait: 3s
expect:
  - in-order:
      - {node: msc-alice, point: Route_Select_Failure}
      - {eventReportBCSM: {eventTypeBCSM: routeSelectFailure, legID: 2, messageType: request}}
      - {node: msc-alice, point: Waiting_For_Instructions, at: 0s}
      - {node: msc-alice, point: O_Exception, at: 3s}
      - {party: alice, state: idle, cause: 34, at: 3s}
  - never: {kind: finding}
