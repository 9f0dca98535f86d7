# TS 23.078 4.6.1.5.
caravan: 1
title: A ringing leg that fails unreported in a shared call segment brings Entity Released
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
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
              bcsmEvents: [{eventTypeBCSM: oTermSeized, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: oTermSeized
        send: [moveLeg: {legIDToMove: 3}, continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 5s
  - carol: reject
  - wait: 1m
expect:
  - in-order:
      - {entityReleased: {legID: 3, callSegmentID: null}, at: 5s}
  - never: {party: alice, state: idle}
  - never: {party: bob, state: idle}
