# TS 23.078 4.6.2.15.2.
caravan: 1
title: A new party needs an unused leg from 3 up and an unused call segment
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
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
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}]
          - continueWithArgument: {legID: 3}
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: dave
            legToBeCreated: 2
            newCallSegment: 2
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: dave
            legToBeCreated: 3
            newCallSegment: 1
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: dave
            legToBeCreated: 3
            newCallSegment: 3
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: dave
            legToBeCreated: 4
            newCallSegment: 2
expect:
  - {count: initiateCallAttempt.error, times: 4}
  - {count: initiateCallAttempt.result, times: 1}
  - never: {party: dave, state: ringing}
