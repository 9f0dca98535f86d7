# TS 23.078 4.6.2.12.1.
caravan: 1
title: Disconnecting the caller keeps a leg that still rings
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
announcements:
  1: {text: Welcome., length: 4s}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 2}]
          - continue
      - when: oAnswer
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 1}]
      - when: specializedResourceReport
        send: [releaseCall]
steps:
  - alice: {dial: bob}
  - wait: 2s
  - control: {send: [disconnectLeg: {legToBeReleased: 1}, continueWithArgument: {callSegmentID: 1}]}
  - wait: 3s
  - bob: answer
  - wait: 10s
expect:
  - in-order:
      - {party: alice, state: idle, cause: 31, at: 2s}
      - {party: bob, hears: 1, at: 5s}
      - {party: bob, state: idle, at: 9s}
  - never: {kind: finding}
