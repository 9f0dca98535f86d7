caravan: 1
title: Wake-up call
description: >
  The gsmSCF starts a call with no caller. alice presses 1 to snooze, and a minute
  later 2 to get up. Until she does, it calls again, three times in all.
subscribers:
  alice: {msisdn: +447700900001}
announcements:
  1: Good morning. Press 1 to snooze, or 2 if you are up.
  2: Sleep well.
  3: Have a good day.
services:
  alarm:
    key: 52
    locals: {calls: 0, awake: false}
    rules:
      - when: initiateCallAttempt.result
        set: {calls: calls + 1}
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}
                - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue, legID: 3, applicationTimer: 30s}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 3}
          # This report comes however the call ends.
          - callInformationRequest: {legID: 3, requestedInformationTypeList: [releaseCause]}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send:
          - connectToResource: {callSegmentID: 2}
          - promptAndCollectUserInformation: {callSegmentID: 2, elementaryMessageID: 1, maximumNbOfDigits: 1}
      - when: promptAndCollectUserInformation.result
        set: {awake: args.digitsResponse == "2"}
        send:
          - playAnnouncement: {callSegmentID: 2, elementaryMessageID: "{{ 3 if awake else 2 }}"}
      - when: promptAndCollectUserInformation.error
        send: [releaseCall: {cause: 16}]
      - when: specializedResourceReport
        send: [releaseCall: {cause: 16}]
      - when: callInformationReport
        if: not awake and calls < 3
        after: 1m
        send:
          - &ring
            initiateCallAttempt:
              destinationRoutingAddress: alice
              callingPartyNumber: +447700900999
              legToBeCreated: 3
              newCallSegment: 2
steps:
  - alarm: {send: [*ring]}
  - wait: 5s
  - alice: answer
  - wait: 5s
  - alice: {keys: "1"}
  - wait: 65s
  - alice: answer
  - wait: 5s
  - alice: {keys: "2"}
  - wait: 2m
expect:
  - {count: initiateCallAttempt, times: 2}
  - in-order:
      - {party: alice, hears: 2}
      - {party: alice, state: ringing}
      - {party: alice, hears: 3}
      - {party: alice, state: idle}
  - never: {kind: finding}
