caravan: 1
title: Parallel hunting
description: >
  alice dials 100 and three telephones ring, each on a new leg in a call segment
  of its own. The first to answer is moved to alice, and the others are released.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: team, numbers: ["100"]}
  bob: {msisdn: +447700900002}
  carol: {msisdn: +447700900003}
lines:
  office: +442079460000
announcements:
  1: Please hold the line.
services:
  team:
    key: 41
    locals: {leg: 2, ringing: [3, 4, 5], winner: null}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAbandon, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - initiateCallAttempt: {destinationRoutingAddress: bob, legToBeCreated: 3, newCallSegment: 3}
          - initiateCallAttempt: {destinationRoutingAddress: carol, legToBeCreated: 4, newCallSegment: 4}
          - initiateCallAttempt: {destinationRoutingAddress: office, legToBeCreated: 5, newCallSegment: 5}
          - connectToResource: {callSegmentID: 1}
          - playAnnouncement: {callSegmentID: 1, elementaryMessageID: 1, duration: 0s}
      # alice hung up before that arrived, so the attempts have begun a call without her.
      - when: connectToResource.error
        send: [releaseCall: {cause: 16}]
      # The results come in the order of the attempts.
      - when: initiateCallAttempt.result
        set: {leg: leg + 1}
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: "{{ leg }}"}
                - {eventTypeBCSM: routeSelectFailure, monitorMode: interrupted, legID: "{{ leg }}"}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: "{{ leg }}"}
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, legID: "{{ leg }}", applicationTimer: 30s}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: "{{ leg }}"}
          - continueWithArgument: {legID: "{{ leg }}"}
      - when: oAnswer
        if: not winner
        set:
          winner: args.legID
          ringing: ringing | reject("eq", winner)
        send:
          - disconnectForwardConnectionWithArgument: {callSegmentID: 1}
          # Leg 2, to the number that was dialled, is never routed.
          - disconnectLeg: {legToBeReleased: 2}
          - moveLeg: {legIDToMove: "{{ winner }}"}
          - continueWithArgument: {legID: "{{ winner }}"}
          - continueWithArgument: {callSegmentID: 1}
      # Each result releases one more of the others.
      - when: disconnectLeg.result
        if: winner and ringing
        set:
          leg: ringing[0]
          ringing: ringing[1:]
        send: [disconnectLeg: {legToBeReleased: "{{ leg }}", releaseCause: 26}]
      - when: eventReportBCSM
        if: args.legID in [1, winner]
        send: [releaseCall: {cause: 16}]
      # What is left is an attempt that has failed: the last one, or another.
      - when: eventReportBCSM
        if: not winner and ringing == [args.legID]
        send: [releaseCall: {cause: 19}]
      - when: eventReportBCSM
        if: not winner
        set:
          ringing: ringing | reject("eq", args.legID)
        send: [disconnectLeg: {legToBeReleased: "{{ args.legID }}"}]
steps:
  - alice: {dial: 100}
  - wait: 3s
  - bob: reject
  - wait: 3s
  - carol: answer
expect:
  - in-order:
      - {party: office, state: ringing, at: 0s}
      - {party: alice, state: talking, with: [carol], at: 6s}
  - in-order: [{party: office, state: idle, cause: 26, at: 6s}]
  - never: {kind: finding}
