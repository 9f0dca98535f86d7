# TS 23.078 4.6.2.2.2.
caravan: 1
title: The warning for a new party's time goes to the served subscriber
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  meter:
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
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}]
      - when: moveLeg.result
        send:
          - applyCharging: {maxCallPeriodDuration: 40s, tone: true, aChChargingAddress: {legID: 3}}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - meter:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 5s
  - carol: answer
  - wait: 20s
expect:
  - in-order:
      - {party: alice, hears: tone, at: 15s}
  - never: {party: carol, hears: tone}
  - never: {party: bob, hears: tone}
