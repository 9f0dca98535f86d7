# TS 23.078 4.6.2.22.1.
caravan: 1
title: A leg keeps its armed events when it is split off
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: control}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tMidCall, monitorMode: interrupted, legID: 2}
                - {eventTypeBCSM: tDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: splitLeg.result
        send: [continueWithArgument: {callSegmentID: 1}, continueWithArgument: {callSegmentID: 2}]
      - when: tMidCall
        send:
          - moveLeg: {legIDToMove: 2}
          - continueWithArgument: {legID: 2}
          - continueWithArgument: {callSegmentID: 1}
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 5s
  - bob: {keys: "1"}
  - wait: 1m
expect:
  - in-order:
      - {party: alice, with: [], at: 0s}
      - {eventReportBCSM: {eventTypeBCSM: tMidCall, legID: 2}, at: 5s}
      - {party: alice, state: talking, with: [bob], at: 5s}
  - never: {kind: finding}
  - never: {party: alice, state: idle}
