caravan: 1
title: The call state model
description: See the stages that a switch takes a call through, and where it can pause.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002}
lesson:
  - say: |
      Switches from different makers work differently inside. CAMEL describes them all with one map
      of a call's stages: the **BCSM**, or Basic Call State Model.
    point: {telephone: alice, pane: bcsm}
    task: Call bob from alice's telephone, and watch the **BCSM** tab.
    expect: [in-order: [{party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]
    done: The call has left a path through the model.

  - say: |
      A stage in which the switch does some work is a **PIC**, a Point In Call.

      In the PIC `Routing`, alice's switch sends the call on its way.
    point: {record: {point: Routing}, bcsm: Routing}

  - say: |
      Between the PICs lie **DPs**, or Detection Points. A DP marks that something has just
      happened. A call can be paused only at a DP.

      The first is `Collected_Info`: the switch has the dialled number.
    point: {record: {point: Collected_Info}, bcsm: Collected_Info}

  - say: The call now rests in the PIC `O_Alerting`. Alerting is the standard's word for ringing.
    point: {telephone: bob, bcsm: O_Alerting}
    ask: When bob answers, where does the call come to rest?
    choices:
      - say: In `O_Answer`
        reply: That is a DP. The call passes through it, and stays only if something pauses it.
      - say: In `O_Active`
        reply: Yes. It passes the DP `O_Answer`, and rests in this PIC while they talk.
        expect: [in-order: [point: O_Answer, point: O_Active], never: {point: O_Null}]
      - say: In `O_Null`
        reply: "`O_Null` is where there is no call: before dialling, and after the end."
        expect: [in-order: [point: O_Null]]
    task: Answer bob's telephone.
    expect: [in-order: [point: O_Active]]
    solution: [wait: 3s, bob: answer]

  - say: |
      The `O` stands for **originating**. The **O-BCSM** is the call as the caller's side sees it.

      The called side is **terminating**, and has a **T-BCSM**. This call has two of those: one in
      the GMSC and one in bob's MSC.
    point: {record: {point: T_Active, node: gmsc}, bcsm: T_Active}

  - say: When someone hangs up after the answer, the call leaves through the DP `O_Disconnect`.
    point: {telephone: [alice, bob], bcsm: O_Disconnect}
    task: End the call.
    expect: [in-order: [point: O_Disconnect]]
    solution: [wait: 5s, bob: hang-up]
    done: The model is back in `O_Null`.

  - say: Here is a new call. bob's telephone is ringing.
    afresh: true
    setup: [alice: {dial: bob}]
    point: {telephone: alice, bcsm: O_Alerting}
    ask: alice gives up before he answers. Which DP does her call leave through?
    choices:
      - say: "`O_Disconnect`"
        reply: That DP is only for calls that were answered.
        expect: [in-order: [point: O_Disconnect]]
      - say: "`O_No_Answer`"
        reply: That DP is met when a timer runs out. Here the caller acts first.
        expect: [in-order: [point: O_No_Answer]]
      - say: "`O_Abandon`"
        reply: Yes. A caller who leaves before the answer abandons the call.
        expect: [in-order: [point: O_Abandon]]
    task: Hang up alice's telephone while bob's rings.
    expect: [in-order: [point: O_Abandon]]
    solution: [wait: 4s, alice: hang-up]

  - say: Each way to fail has a DP of its own. So CAMEL can treat each one differently.
    afresh: true
    point: {telephone: [alice, bob], pane: bcsm}
    task: Make a call leave through the DP `O_Busy`.
    expect: [in-order: [point: O_Busy]]
    solution: [bob: busy, alice: {dial: bob}]
    done: Nothing has paused at any DP so far. The next lesson changes that.
