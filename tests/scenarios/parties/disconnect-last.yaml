# TS 23.078 4.6.2.12.1.
caravan: 1
title: Disconnecting the last leg is acknowledged, and ends the dialogue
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
steps:
  - alice: {dial: bob}
  - bob: answer
  - control: {send: [disconnectLeg: {legToBeReleased: 2}, continueWithArgument: {callSegmentID: 1}]}
  - wait: 5s
  - control: {send: [disconnectLeg: {legToBeReleased: 1, releaseCause: 16}]}
  - wait: 1m
expect:
  - in-order:
      - {name: disconnectLeg.result, at: 5s}
      - {name: end, to: scf, at: 5s}
  - in-order:
      - {party: alice, state: idle, cause: 16, at: 5s}
  - never: entityReleased
  - never: eventReportBCSM
  - never: {kind: finding}
