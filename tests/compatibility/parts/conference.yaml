caravan: 1
title: Conference
description: >
  While alice talks to bob she presses *3#. The service calls carol on a new leg,
  and moves it into the call when she answers. *4# adds the office. A beep tells
  alice that an invitation has failed.
subscribers:
  alice: {msisdn: +447700900001, o-csi: conference}
  bob: {msisdn: +447700900002}
  carol: {msisdn: +447700900003}
lines:
  office: +442079460000
services:
  conference:
    key: 61
    vars:
      codes: {"*2#": bob, "*3#": carol, "*4#": office}
    locals: {leg: 2, guests: 1}
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: oMidCall
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                  midCallControlInfo: {startDigit: "*", endOfReplyDigit: "#"}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: oMidCall
        if: args.dTMFDigitsCompleted in codes
        set: {leg: leg + 1}
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: "{{ codes[args.dTMFDigitsCompleted] }}"
              legToBeCreated: "{{ leg }}"
              newCallSegment: "{{ leg }}"
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: "{{ leg }}"}
                - {eventTypeBCSM: routeSelectFailure, monitorMode: interrupted, legID: "{{ leg }}"}
                - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: "{{ leg }}"}
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, legID: "{{ leg }}", applicationTimer: 20s}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: "{{ leg }}"}
          - continueWithArgument: {legID: "{{ leg }}"}
      - when: oMidCall
        send: [playTone: {legID: 1}]
      - when: oAnswer
        set: {guests: guests + 1}
        send:
          - moveLeg: {legIDToMove: "{{ args.legID }}"}
          # Two requests are outstanding: the answer, and the move.
          - continueWithArgument: {legID: "{{ args.legID }}"}
          - continueWithArgument: {callSegmentID: 1}
      - when: oDisconnect
        if: args.legID == 1 or guests == 1
        send: [releaseCall: {cause: 16}]
      - when: oDisconnect
        set: {guests: guests - 1}
        send:
          - disconnectLeg: {legToBeReleased: "{{ args.legID }}"}
          - continueWithArgument: {callSegmentID: 1}
      # An invitation has failed.
      - when: eventReportBCSM
        send:
          - disconnectLeg: {legToBeReleased: "{{ args.legID }}"}
          - playTone: {legID: 1}
steps:
  - alice: {dial: bob}
  - wait: 3s
  - bob: answer
  - wait: 5s
  - alice: {keys: "*3#"}
  - wait: 4s
  - carol: answer
  - wait: 10s
  - bob: hang-up
expect:
  - in-order:
      - {party: carol, state: ringing, at: 8s}
      - {party: alice, state: talking, with: [bob, carol], at: 12s}
      - {party: alice, state: talking, with: [carol], at: 22s}
  - never: {kind: finding}
