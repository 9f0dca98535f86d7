caravan: 1
title: The basic call
description: Follow one call through the network, from dialling to hanging up.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002}
lesson:
  - say: |
      This is a small mobile network with two telephones.

      Before people can talk, the network's computers must agree on a path for the call. The
      messages that they exchange are called **signalling**.
    point: {telephone: alice}
    task: Press **Call bob** on alice's telephone.
    expect: [in-order: [{party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]
    done: bob's telephone rings. It took a dozen messages to get there.

  - say: |
      The drawing is a **ladder**. Each column is a telephone or a computer, called a **node**. Each
      arrow is one message, called a **flow**. Time runs downwards.

      The first flow, `CC-Setup`, carries the dialled number by radio to alice's switch. A mobile
      switch is called an **MSC**, a Mobile Switching Centre.
    point: {record: {CC-Setup: {}, from: alice}}

  - say: |
      Switches talk to each other in a protocol called **ISUP**. Its `IAM`, the Initial Address
      Message, asks the next switch to take the call.

      bob's number does not say where he is. So the call goes first to the **GMSC**, the gateway
      switch of his home network.
    point: {record: {IAM: {}, to: gmsc}}
    ask: bob could be anywhere. How does the GMSC find him?
    choices:
      - say: It tries every switch in turn.
        reply: That would take too long, as a network has many switches. Look at the next arrow.
      - say: It asks a database.
        reply: Yes. The next arrow is a question to a database.
        expect: [in-order: [{sendRoutingInfo: {}, from: gmsc}]]
      - say: alice's telephone has told it.
        reply: Her telephone knows only bob's number, and that stays the same wherever he goes.

  - say: |
      The database is the **HLR**, the Home Location Register. It knows which switch serves each
      subscriber.

      The GMSC asks it with `sendRoutingInfo`. Questions to databases use a protocol called **MAP**.
      ISUP and MAP belong to a family of protocols called **SS7**.
    point: {record: sendRoutingInfo}

  - say: |
      Each MSC keeps its present visitors in a **VLR**, a Visitor Location Register.

      The HLR asks bob's VLR for a **roaming number**. That is a temporary number which leads to his
      switch. The GMSC puts it in a second `IAM`.
    point: {record: provideRoamingNumber.result}

  - say: |
      bob's telephone rings. His switch sends back `ACM`, the Address Complete Message, and alice
      hears the ringing tone.
    point: {telephone: bob}
    task: Press **Answer** on bob's telephone.
    expect: [in-order: [{party: alice, state: talking, with: [bob]}]]
    solution: [wait: 3s, bob: answer]
    done: "`ANM`, the Answer Message, travels back. They can talk, and charging would start now."

  - say: Either of them can end the call. The switches then send `REL`, for release.
    point: {telephone: [alice, bob]}
    ask: Will the HLR hear that the call has ended?
    choices:
      - say: Yes, it follows every call to its end.
        reply: The HLR only helped to find bob. It is not on the path of the call.
        expect: [in-order: [{to: hlr}]]
      - say: No, only the switches will.
        reply: Right. The HLR's work was over once bob was found.
        expect: [in-order: [REL], never: {to: hlr}]
    task: Press **Hang up** on either telephone.
    expect: [in-order: [REL: {cause: 16}]]
    solution: [wait: 10s, alice: hang-up]
    done: Each `REL` carries a **cause**, a number that says why. Cause 16 is a normal end.

  - say: Not every call succeeds. The cause then tells the caller's switch what went wrong.
    afresh: true
    point: {telephone: [bob, alice]}
    task: Press **Busy** on bob's telephone. Then press **Call bob** on alice's.
    expect: [in-order: [{party: alice, state: idle, cause: 17}]]
    solution: [bob: busy, alice: {dial: bob}]
    done: Cause 17 means that the user is busy.

  - say: |
      These switches treat every call in the same way. They know nothing of credit or company
      short numbers.

      **CAMEL** lets a switch pause a call and ask another computer what to do. The next lesson
      shows where a call can be paused.
    point: {record: {REL: {cause: 17}}}
