caravan: 1
title: Terminating services
description: Screen the calls that a subscriber receives, and catch those that miss him.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002, t-csi: screening}
lines:
  salesman: +442079460999
  voicemail: +442079460121
services:
  screening:
    key: 40
    vars:
      blocked: [+442079460998]
    rules:
      - when: initialDP
        if: idp.callingPartyNumber in blocked
        send: [releaseCall: {cause: 21}]
      - when: initialDP
        send: [continue]
  divert:
    key: 41
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: voicemail, redirectingPartyID: bob}]
lesson:
  - say: |
      Some services act for the person who is called. They use a **T-CSI**, for terminating calls.

      bob has one. Its service turns away callers on his blocked list.
    point: {telephone: alice}
    ask: alice calls bob. Which node will send the `initialDP`?
    choices:
      - say: alice's MSC
        reply: Her MSC knows only her subscription. And a caller may be in any network in the world.
        expect: [in-order: [{initialDP: {}, from: msc-alice}]]
      - say: The GMSC
        reply: Yes. Calls to bob come in through the gateway of his home network, wherever he is.
        expect: [in-order: [{initialDP: {}, from: gmsc}]]
      - say: bob's MSC
        reply: That needs another CSI, the **VT-CSI**. A T-CSI acts before the call gets so far.
        expect: [in-order: [{initialDP: {}, from: msc-bob}]]
    task: Call bob from alice's telephone.
    expect: [in-order: [initialDP, {party: bob, state: ringing}]]
    solution: [alice: {dial: bob}]

  - say: |
      The GMSC keeps no subscriber data. It asked the HLR for a roaming number, and got bob's T-CSI
      in its place.
    point: {record: sendRoutingInfo.result, occurrence: first, pane: inspector}

  - say: The T-CSI triggers at the first DP of the T-BCSM, `Terminating_Attempt_Authorised`.
    point: {record: initialDP, bcsm: Terminating_Attempt_Authorised}

  - say: |
      After `continue`, the GMSC still needs a roaming number. So it asks the HLR again.

      This time it adds `suppress-T-CSI`. Otherwise it would get the T-CSI again, for ever.
    point: {record: {sendRoutingInfo: {suppress-T-CSI: true}}, pane: inspector}

  - say: A salesman has found bob's number, and is calling him now.
    afresh: true
    setup: [salesman: {dial: bob}]
    point: {form: services/screening}
    task: Add the salesman's number, `+442079460999`, to the list `blocked`.
    expect: [in-order: [{party: salesman, state: idle, cause: 21}], never: {party: bob, state: ringing}]
    solution:
      add: {services/screening/vars/blocked: +442079460999}
    done: The call ends in the GMSC. bob's own switch never hears of it.

  - say: |
      A T-CSI can also trigger when a call fails. bob's now triggers only at `T_Busy`, and its
      service connects the caller to voicemail.

      bob has switched his telephone off.
    afresh: true
    setup:
      set:
        subscribers/bob/t-csi: {tBusy: {service: divert, causes: [20]}}
      steps: [bob: switch-off]
    point: {telephone: alice}
    ask: Does a telephone that is switched off count as `T_Busy`?
    choices:
      - say: Yes
        reply: Right. `T_Busy` also covers "not reachable". Cause 20, subscriber absent, tells which.
        expect: [in-order: [initialDP: {eventTypeBCSM: tBusy, cause: 20}]]
      - say: No, that is `T_No_Answer`
        reply: "`T_No_Answer` needs a telephone that rings. `T_Busy` also covers one that is absent."
        expect: [in-order: [point: T_No_Answer]]
    task: Call bob from alice's telephone.
    expect: [in-order: [{party: voicemail, state: ringing}]]
    solution: [alice: {dial: bob}]

  - say: |
      Now bob is really busy, which is cause 17. alice has called, and got no voicemail.

      A trigger at a failure can have causes as its criteria. His lists only 20.
    afresh: true
    setup: [bob: busy, alice: {dial: bob}]
    point: {form: subscribers/bob}
    task: Add `17` to the **causes** of bob's T-CSI.
    expect: [in-order: [initialDP: {cause: 17}, {party: voicemail, state: ringing}]]
    solution:
      add: {subscribers/bob/t-csi/tBusy/causes: 17}
    done: Both kinds of failure now reach voicemail. Calls that succeed cost the gsmSCF nothing.
