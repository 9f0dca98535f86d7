caravan: 1
title: Number translation
description: Turn short numbers and freephone numbers into real ones with Connect.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: company, lengths: [4]}
    d-csi:
      numbers:
        - {number: +44808, service: freephone}
  bob: {msisdn: +447700900002}
lines:
  help-desk: +442079460000
services:
  company:
    key: 30
    vars:
      extensions: {2002: +447700900002}
    rules:
      - when: initialDP
        if: idp.calledPartyBCDNumber in extensions
        send:
          - connect: {destinationRoutingAddress: "{{ extensions[idp.calledPartyBCDNumber] }}"}
      - when: initialDP
        send: [releaseCall: {cause: 1}]
  freephone:
    key: 80
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: help-desk}]
lesson:
  - say: |
      alice's company gives everyone a short number. bob's is 2002. No switch knows it.

      Her O-CSI triggers for any number of four digits.
    point: {telephone: alice}
    task: Type `2002` on alice's telephone, and call.
    expect: [in-order: [initialDP: {serviceKey: 30}, {party: bob, state: ringing}]]
    solution: [alice: {dial: 2002}]
    done: bob's telephone rings, although alice never dialled his number.

  - say: |
      The `initialDP` has the digits just as she dialled them. They are in the element
      `calledPartyBCDNumber`. An **element** is one field of an operation.
    point: {record: initialDP, pane: inspector}

  - say: |
      The service answers with `connect`. That means "carry on, but to this number". The number is in
      `destinationRoutingAddress`.
    point: {record: connect, pane: inspector}
    ask: Which number does alice's switch put in its `IAM`?
    choices:
      - say: "2002"
        reply: No other switch could route that. `connect` has replaced it.
        expect: [in-order: [IAM: {calledPartyNumber: 2002}]]
      - say: The gsmSCF's number
        reply: The gsmSCF only gives instructions. The call itself never passes through it.
        expect: [in-order: [{IAM: {}, to: scf}]]
      - say: bob's full number
        reply: Yes. From here on it is an ordinary call.
        expect: [in-order: [{IAM: {calledPartyNumber: bob}, from: msc-alice}]]

  - say: The help desk is to have the short number 2000. The service does not know that yet.
    afresh: true
    point: {telephone: alice}
    task: Call `2000` from alice's telephone.
    expect: [in-order: [initialDP: {calledPartyBCDNumber: 2000}, releaseCall]]
    solution: [alice: {dial: 2000}]
    done: The service releases the call with cause 1, for a number that nobody has.

  - say: |
      The service looks each short number up in a variable called `extensions`.
    point: {form: services/company}
    task: Add `2000` to `extensions`, with the number `+442079460000`.
    expect: [in-order: [initialDP: {calledPartyBCDNumber: 2000}, {party: help-desk, state: ringing}]]
    solution:
      set: {services/company/vars/extensions/2000: +442079460000}
    done: No switch had to change. That is why operators put services in a gsmSCF.

  - say: |
      A freephone number is translated too. For such **dialled services** there is another CSI, the
      **D-CSI**.

      It triggers one DP later, at `Analysed_Information`. By then the switch has worked out what the
      digits mean.
    afresh: true
    point: {telephone: alice, bcsm: Analysed_Information}
    ask: alice's D-CSI lists `+44808`. Will it trigger if she dials `08081570123`?
    choices:
      - say: Yes
        reply: Right. Unlike an O-CSI, a D-CSI brings both numbers to one form before it compares.
        expect: [in-order: [{csi: D-CSI, triggered: true}]]
      - say: No, the forms differ
        reply: That is true of an O-CSI. A D-CSI brings both numbers to one form before it compares.
        expect: [never: initialDP]
    task: Call `08081570123` from alice's telephone.
    expect: [in-order: [initialDP: {serviceKey: 80}, {party: help-desk, state: ringing}]]
    solution: [alice: {dial: 08081570123}]

  - say: |
      The element `eventTypeBCSM` says which DP has triggered. Here it is `analyzedInformation`.

      One call can meet both triggers. The O-CSI then goes first, and the D-CSI sees its result.
    point: {record: initialDP, pane: inspector}
