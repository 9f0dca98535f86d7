caravan: 1
title: The conference that collapses
description: Ten seconds after a third person joins, everybody is cut off.
subscribers:
  alice: {msisdn: +447700900001, o-csi: conference}
  bob: {msisdn: +447700900002}
  carol: {msisdn: +447700900003}
services:
  conference:
    key: 60
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oMidCall, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
      - when: oMidCall
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send:
          - moveLeg: {legIDToMove: 3}
          - continueWithArgument: {legID: 3}
      - when: oDisconnect
        send: [releaseCall: {cause: 16}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 5s
  - alice: {keys: "3"}
  - wait: 3s
  - carol: answer
  - wait: 30s
  - alice: hang-up
expect:
  - in-order:
      - {party: alice, state: talking, with: [bob, carol]}
      - {eventReportBCSM: {eventTypeBCSM: oDisconnect, legID: 1}, at: 38s}
      - {party: carol, state: idle}
  - in-order: [continueWithArgument: {callSegmentID: 1}]
  - never: {kind: finding}
challenge:
  complaint: |
    "I press 3 to bring carol in. She answers, and ten seconds later all three of us are cut off."

    The conference must last until alice hangs up.
  hints:
    - Ten seconds is Tssf. The switch is waiting for something.
    - The answer pauses leg 3. The move pauses call segment 1. How many of those are restarted?
    - After the move, also send `continueWithArgument` with `callSegmentID` 1.
  solution:
    add:
      services/conference/rules/3/send: {continueWithArgument: {callSegmentID: 1}}
  explanation: |
    A call segment goes on only when each of its requests is answered. The report from leg 3 is one.
    The change that `moveLeg` makes is another, and needs a `continueWithArgument` of its own.
