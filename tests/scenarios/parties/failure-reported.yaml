# TS 23.078 4.6.1.5.1.
caravan: 1
title: A failure that is reported as an event brings no Entity Released
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue, legID: 3}
          - continueWithArgument: {legID: 3}
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: +441110000000
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 1m
expect:
  - in-order:
      - eventReportBCSM: {eventTypeBCSM: routeSelectFailure, legID: 3, failureCause: 1}
  - never: entityReleased
  - never: {party: alice, state: idle}
