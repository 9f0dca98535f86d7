# TS 23.078 4.6.2.9.1 and 4.6.2.20.
caravan: 1
title: Each call segment has its own state and its own Tssf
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
      - when: splitLeg.result
        send:
          - continueWithArgument: {callSegmentID: 1}
          - resetTimer: {timervalue: 30s, callSegmentID: 2}
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - control: {send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]}
  - wait: 1m
expect:
  - in-order:
      - {point: Monitoring, segment: 1, at: 5s}
      - {timer: Tssf, event: expired, at: 35s}
      - {party: bob, state: idle, cause: 31, at: 35s}
  - in-order:
      - {entityReleased: {callSegmentID: 2, legID: null}, at: 35s}
  - never: {party: alice, state: idle}
  - never: abort
