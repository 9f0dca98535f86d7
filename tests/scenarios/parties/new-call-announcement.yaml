# TS 23.078 4.6.2.7.2 and 4.6.2.15.
caravan: 1
title: A new call shows the given caller, and plays an announcement after answer
subscribers:
  alice: {msisdn: +447700900101}
announcements:
  1: {text: Welcome., length: 4s}
services:
  control:
    key: 1
    rules:
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}]
          - continueWithArgument: {legID: 3, alertingPattern: "000005"}
      - when: oAnswer
        send:
          - connectToResource:
              callSegmentID: 2
              serviceInteractionIndicatorsTwo: {bothwayThroughConnectionInd: bothwayPathRequired}
          - playAnnouncement: {elementaryMessageID: 1, callSegmentID: 2}
      - when: specializedResourceReport
        send: [releaseCall: {cause: 16}]
steps:
  - control:
      send:
        - initiateCallAttempt:
            destinationRoutingAddress: alice
            legToBeCreated: 3
            newCallSegment: 2
            callingPartyNumber: +447700900199
  - wait: 3s
  - alice: answer
  - wait: 10s
expect:
  - in-order:
      - {party: alice, state: ringing, identity: +447700900199, alertingPattern: "000005", at: 0s}
      - {party: alice, hears: 1, at: 3s}
      - {party: alice, state: idle, cause: 16, at: 7s}
  - never: {kind: finding}
  - never: sendInfoForICA
