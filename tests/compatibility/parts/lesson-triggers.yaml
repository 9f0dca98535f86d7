caravan: 1
title: Triggers and criteria
description: Make a switch ask a service what to do, and choose the calls that it asks about.
subscribers:
  alice: {msisdn: +447700900001, o-csi: guard}
  bob: {msisdn: +447700900002}
lines:
  quiz: +449098790000
services:
  guard:
    key: 10
    rules:
      - when: initialDP
        if: idp.calledPartyBCDNumber in ["+449098790000", "09098790000"]
        send: [releaseCall: {cause: 21}]
      - when: initialDP
        send: [continue]
lesson:
  - say: |
      alice's parents do not want her to call a costly quiz line. A **service** called `guard`
      sees to that.

      Services run on a node called the **gsmSCF**, the Service Control Function. Its column in the
      ladder is `scf`.
    point: {telephone: alice}
    task: First call bob from alice's telephone.
    expect: [in-order: [initialDP, {party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]
    done: Her switch talked to the gsmSCF before it routed the call.

  - say: |
      The switch knew to ask because alice has a **CSI**: CAMEL Subscription Information. Hers is an
      **O-CSI**, for the calls that she originates.

      It makes the DP `Collected_Info` a **trigger**, or **TDP**. There the call pauses.
    point: {record: {csi: O-CSI, triggered: true}, bcsm: Collected_Info}

  - say: |
      The part of a switch that talks to the gsmSCF is the **gsmSSF**, the Service Switching
      Function. Their protocol is **CAP**, and its messages are called **operations**.

      A trigger sends the operation `initialDP`. It says who calls whom. Its **service key**, here 10,
      says which service is wanted.
    point: {record: initialDP, pane: inspector}

  - say: |
      The service answered `continue`, which means "carry on as you would have".

      It could also have answered `releaseCall`, which ends the call.
    point: {record: continue}

  - say: The service refuses calls to the quiz line.
    afresh: true
    point: {telephone: alice}
    ask: How far will such a call get?
    choices:
      - say: The quiz line rings once, and is cut off.
        reply: The call is paused before it is routed. Nothing rings until the service allows it.
        expect: [in-order: [{party: quiz, state: ringing}]]
      - say: It never leaves alice's switch.
        reply: Yes. It is released while it waits at `Collected_Info`, so no `IAM` is sent.
        expect: [in-order: [releaseCall], never: IAM]
    task: Type `09098790000` on alice's telephone, and call.
    expect: [in-order: [releaseCall]]
    solution: [alice: {dial: 09098790000}]
    done: Cause 21 means that the call was rejected.

  - say: |
      To ask about every call wastes the gsmSCF's time. So a trigger can have **criteria**, which the
      switch checks by itself.

      alice's trigger now has one: the number must begin with `09`.
    afresh: true
    setup:
      set:
        subscribers/alice/o-csi: {collectedInfo: {service: guard, numbers: ["09"]}}
    point: {telephone: alice}
    task: Call bob again, and look for an `initialDP`.
    expect: [in-order: [{csi: O-CSI, triggered: false}, {party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]
    done: There is none. The ladder says why the trigger was passed over.

  - say: |
      One telephone has several numbers. `09098790000` and `+449098790000` both reach the quiz.

      The `+` is not a digit. It travels as a label, the **nature of address**, which says
      "international".
    afresh: true
    ask: alice dials `+449098790000`. What happens?
    choices:
      - say: The service refuses the call.
        reply: It would, but nobody asks it. An O-CSI compares the number just as it was dialled.
        expect: [in-order: [releaseCall]]
      - say: The switch refuses the call, since no criterion fits.
        reply: Criteria only choose whether to ask. A call that meets none goes on as normal.
        expect: [never: IAM]
      - say: The quiz line rings.
        reply: Yes. An O-CSI compares the number just as it was dialled, and this is not `09…`.
        expect: [in-order: [{party: quiz, state: ringing}]]
    then: [alice: {dial: +449098790000}]

  - say: |
      alice has found a hole. A criterion must list each form of the number.

      When you change a form, the whole scenario runs again from the start.
    point: {form: subscribers/alice}
    task: In alice's O-CSI, add `+449` to the **numbers**.
    expect: [in-order: [releaseCall], never: {party: quiz, state: ringing}]
    solution:
      add: {subscribers/alice/o-csi/collectedInfo/numbers: +449}
    done: The same call now triggers, and the service refuses it.
