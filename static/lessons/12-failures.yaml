caravan: 1
title: When things fail
description: See what a switch does when the gsmSCF is silent, slow or wrong.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: allow, default: release}
  bob: {msisdn: +447700900002}
services:
  allow:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
lesson:
  - say: |
      A paused call depends on a computer far away. That computer can fail.

      The gsmSCF has just gone down.
    setup: [scf: down]
    point: {telephone: alice}
    task: Call bob from alice's telephone.
    expect: [in-order: [initialDP]]
    solution: [alice: {dial: bob}]
    done: The `initialDP` gets no answer. alice hears nothing.

  - say: |
      The switch does not wait for ever. With each request it starts a timer called **Tssf**. Here it
      runs for 10 seconds.
    point: {record: {timer: Tssf, event: started}, pane: state}
    ask: What will the switch do when Tssf runs out?
    choices:
      - say: Send the `initialDP` again
        reply: CAP does not try again. The switch gives up on the dialogue.
        expect: [in-order: [initialDP]]
      - say: Do what alice's O-CSI says
        reply: Yes. Each trigger says what to do when the service fails. Hers says `release`.
        expect: [in-order: [{timer: Tssf, event: expired}, {party: alice, state: idle}]]
      - say: Always let the call through
        reply: That would make calls free whenever the gsmSCF is down. The operator gets to choose.
        expect: [in-order: [{party: bob, state: ringing}]]
    then: [wait: 12s]

  - say: |
      That choice is the **default call handling**. `release` protects the operator's money.
      `continue` protects the customer's call.
    point: {form: subscribers/alice}
    task: Change the **default** of alice's O-CSI to `continue`.
    expect: [in-order: [{timer: Tssf, event: expired}, {party: bob, state: ringing}]]
    solution:
      set: {subscribers/alice/o-csi/collectedInfo/default: continue}
    done: The call goes through, ten seconds late and with no service.

  - say: |
      Now the gsmSCF is up, but its service needs 15 seconds to decide. The default is `release`
      again.

      This time the service first sends `resetTimer`, to ask for 30 seconds.
    afresh: true
    setup:
      set:
        subscribers/alice/o-csi/collectedInfo/default: release
        services/allow/rules: [{when: initialDP, send: [resetTimer: 30s]}]
      steps: [alice: {dial: bob}]
    point: {record: resetTimer}
    ask: Its `continue` comes after 15 seconds. Is that in time?
    choices:
      - say: Yes
        reply: Right. `resetTimer` has started Tssf again, with the longer time.
        expect: [in-order: [{party: bob, state: ringing}]]
      - say: No, the limit is always 10 seconds
        reply: Ten seconds is only where Tssf starts. `resetTimer` has given it a new value.
        expect: [in-order: [{timer: Tssf, event: expired}]]
    then: [wait: 15s, allow: {send: [continue]}]

  - say: |
      A service can also be wrong. This one sends `playAnnouncement`, but has connected no gsmSRF.
    afresh: true
    setup:
      set:
        services/allow/rules:
          - when: initialDP
            send: [playAnnouncement: {messageContent: Welcome.}]
          - when: specializedResourceReport
            send: [disconnectForwardConnection, continue]
          - when: playAnnouncement.error
            send: [releaseCall]
    point: {telephone: alice}
    task: Call bob from alice's telephone.
    expect: [in-order: [playAnnouncement.error]]
    solution: [alice: {dial: bob}]

  - say: |
      The switch refuses with an **error**. `unexpectedComponentSequence` means "not in this state".

      A real trace tells you no more than that.
    point: {record: playAnnouncement.error, pane: inspector}

  - say: |
      Caravan adds a **finding**, which says what was wrong and how to mend it. When a call goes
      badly, read the findings first.
    point: {record: {kind: finding}, pane: findings}

  - say: The finding says that there is no gsmSRF to play the announcement.
    point: {form: services/allow/rules/1}
    task: In the first rule, send `connectToResource` before `playAnnouncement`.
    expect: [in-order: [{party: alice, says: Welcome.}], never: playAnnouncement.error]
    solution:
      insert: {services/allow/rules/1/send/1: connectToResource}
    done: The operations of one message are carried out in order, so the gsmSRF is there in time.
