caravan: 1
title: Call party handling
description: Add a third person to a call, and drop one, leg by leg.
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
                - eventTypeBCSM: oMidCall
                  monitorMode: notifyAndContinue
                  automaticRearm: true
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
      - when: {oMidCall: {dTMFDigitsCompleted: "3"}}
        send:
          - initiateCallAttempt:
              destinationRoutingAddress: carol
              legToBeCreated: 3
              newCallSegment: 2
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted, legID: 3}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 3}
          - continueWithArgument: {legID: 3}
      - when: {oAnswer: {legID: 3}}
        send:
          - moveLeg: {legIDToMove: 3}
          - continueWithArgument: {legID: 3}
          - continueWithArgument: {callSegmentID: 1}
      - when: {oDisconnect: {legID: 1}}
        send: [releaseCall: {cause: 16}]
      - when: oDisconnect
        send:
          - disconnectLeg: {legToBeReleased: "{{ args.legID }}"}
          - continueWithArgument: {callSegmentID: 1}
lesson:
  - say: |
      So far a call has had two legs. With **call party handling**, a service can add, move and drop
      legs. This one builds a conference.
    point: {telephone: [alice, bob]}
    task: Call bob from alice's telephone, and answer.
    expect: [in-order: [{party: alice, state: talking, with: [bob]}]]
    solution: [alice: {dial: bob}, wait: 2s, bob: answer]

  - say: |
      Think of a **call segment** as a room. The legs in one room hear each other.

      The **State** tab shows legs 1 and 2 in call segment 1.
    point: {pane: state}

  - say: The service has armed the DP `O_Mid_Call`. It reports the keys that alice presses.
    point: {telephone: alice, bcsm: O_Mid_Call}
    task: Open the **Keypad** on alice's telephone, and press 3.
    expect: [in-order: [initiateCallAttempt, {party: carol, state: ringing}]]
    solution: [wait: 3s, alice: {keys: "3"}]
    done: carol's telephone rings, although nobody has dialled her.

  - say: "`initiateCallAttempt` has made leg 3, in a new call segment."
    point: {record: initiateCallAttempt, pane: state}
    ask: Can alice and bob still talk while carol's telephone rings?
    choices:
      - say: No, bob is on hold.
        reply: Nothing has moved him. He is still in call segment 1, with alice.
        expect: [in-order: [{party: bob, state: held}]]
      - say: Yes, as before.
        reply: Right. The ringing is in call segment 2, so it does not disturb them.
        expect:
          - in-order: [{party: carol, state: ringing}]
          - never: {party: bob, state: held}
          - never: splitLeg

  - say: When carol answers, she is alone in her call segment. The service must bring her over.
    point: {telephone: carol, pane: state}
    task: Answer carol's telephone.
    expect: [in-order: [moveLeg, {party: alice, with: [bob, carol]}]]
    solution: [wait: 3s, carol: answer]
    done: "`moveLeg` has put leg 3 into call segment 1. Its opposite, `splitLeg`, takes a leg out."

  - say: |
      With several legs, a plain `continue` would be unclear. `continueWithArgument` names what may
      go on.

      Two are needed here. One answers the report from leg 3. The other restarts call segment 1,
      which the move has paused.
    point: {record: {continueWithArgument: {callSegmentID: 1}}}

  - say: The service has armed `O_Disconnect` as an EDP-R on every leg.
    point: {telephone: bob}
    ask: bob hangs up. What can become of the other two?
    choices:
      - say: They must be released, since leg 2 was the called party.
        reply: That is the rule for a call of two. Here the service decides, and drops only his leg.
        expect: [in-order: [{party: alice, state: idle}]]
      - say: They can talk on.
        reply: Yes. The service drops only his leg, with `disconnectLeg`.
        expect: [in-order: [disconnectLeg, {party: alice, state: talking, with: [carol]}]]
    task: Hang up bob's telephone.
    expect: [in-order: [disconnectLeg: {legToBeReleased: 2}, {party: alice, with: [carol]}]]
    solution: [wait: 5s, bob: hang-up]

  - say: "`releaseCall` is different. It ends every leg in every call segment."
    point: {telephone: alice}
    task: Hang up alice's telephone.
    expect: [in-order: [releaseCall, {party: carol, state: idle}]]
    solution: [wait: 5s, alice: hang-up]
    done: The service chose to end the conference when its host left.
