# TS 23.078 4.6.2.9.1.
caravan: 1
title: A new party is resumed by its leg, and by nothing else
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
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - control: {send: [continueWithArgument: {legID: 7}]}
  - control: {send: [continueWithArgument: {callSegmentID: 7}]}
  - wait: 1s
  - control: {send: [continueWithArgument: {callSegmentID: 2}]}
  - wait: 1s
  - control: {send: [continueWithArgument: {legID: 3, callSegmentID: 2}]}
  - wait: 1s
  - control: {send: [continueWithArgument: {legID: 3}]}
expect:
  - in-order:
      - continueWithArgument.error: {error: unknownLegID}
      - continueWithArgument.error: {error: unknownCSID}
      - {name: continueWithArgument.error, at: 1s}
      - {name: continueWithArgument.error, at: 2s}
      - {party: carol, state: ringing, at: 3s}
