# TS 23.078 4.6.2.6.2.
caravan: 1
title: Connect reroutes a new party, and must name its leg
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
              bcsmEvents: [{eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: 3}]
          - continueWithArgument: {legID: 3}
      - when: oCalledPartyBusy
        send: [connect: {destinationRoutingAddress: dave}]
      - when: connect.error
        after: 1s
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}]
          - connect: {destinationRoutingAddress: dave, legToBeConnected: 3}
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}, continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - carol: busy
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 2s
  - dave: answer
expect:
  - in-order:
      - {name: connect.error, at: 0s}
      - {party: dave, state: ringing, at: 1s}
      - eventReportBCSM: {eventTypeBCSM: oAnswer, legID: 3, destinationAddress: dave}
      - {party: alice, with: [bob, dave], at: 2s}
