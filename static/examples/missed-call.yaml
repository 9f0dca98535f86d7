caravan: 1
title: Missed-call alert
description: >
  bob is switched off when alice calls. The gsmSCF then rings him itself, each
  minute and three times at most, to tell him who called.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002, t-csi: alert}
announcements:
  1: You missed a call from {1}.
services:
  alert:
    key: 51
    locals: {tries: 0}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: tBusy, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tNoAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: tAbandon, monitorMode: notifyAndContinue}
          - continue
      - when: initiateCallAttempt.result
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}
                - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: notifyAndContinue, legID: 3}
                - {eventTypeBCSM: oNoAnswer, monitorMode: notifyAndContinue, legID: 3, applicationTimer: 20s}
          - continueWithArgument: {legID: 3}
      - when: oAnswer
        send:
          - connectToResource: {callSegmentID: 2}
          - playAnnouncement:
              callSegmentID: 2
              elementaryMessageID: 1
              variableParts: [number: "{{ idp.callingPartyNumber }}"]
      - when: specializedResourceReport
        send: [releaseCall: {cause: 16}]
      # A call to bob has failed, alice's or the service's own. Its dialogue is
      # over by the time this is sent, so this opens a new one.
      - when: eventReportBCSM
        if: tries < 3
        set: {tries: tries + 1}
        after: 1m
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: bob
              callingPartyNumber: +447700900999
              legToBeCreated: 3
              newCallSegment: 2
              # Or the alert would trigger this service too.
              suppress-T-CSI: true
steps:
  - bob: switch-off
  - alice: {dial: bob}
  - wait: 90s
  - bob: switch-on
  - wait: 33s
  - bob: answer
  - wait: 10s
expect:
  - {count: initialDP, times: 1}
  - in-order:
      - {party: alice, state: idle, cause: 20}
      - {initiateCallAttempt: {}, at: 1m}
      - {party: bob, state: ringing, at: 2m}
      - {party: bob, hears: 1}
      - {party: bob, state: idle}
  - never: {kind: finding}
