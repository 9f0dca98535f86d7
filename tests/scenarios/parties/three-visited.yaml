# TS 23.078 4.6.2.15 and 4.6.12.1.
caravan: 1
title: A VT call gets a new party after a check with the subscriber's VLR
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: control}
  carol: {msisdn: +447700900103}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 2}]
          - continue
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send: [moveLeg: {legIDToMove: 3}]
      - when: moveLeg.result
        send: [continueWithArgument: {callSegmentID: 1}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: carol
            legToBeCreated: 3
            newCallSegment: 2
  - wait: 2s
  - carol: answer
expect:
  - in-order:
      - {sendInfoForICA: {calledNumber: carol}, from: msc-bob, to: vlr-bob}
      - {case: NP, point: O_Active}
      - {party: alice, state: talking, with: [bob, carol], at: 2s}
  - never: {kind: finding}
