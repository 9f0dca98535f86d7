caravan: 1
title: Forwarding
description: See whose service runs, and who pays, when a call is forwarded.
subscribers:
  alice: {msisdn: +447700900001}
  bob:
    msisdn: +447700900002
    o-csi: {collectedInfo: {service: prepaid}}
    forward: {unconditional: carol}
  carol: {msisdn: +447700900003}
services:
  prepaid:
    key: 100
    vars: {credit: 600}
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: "{{ credit }}", releaseIfdurationExceeded: true}
          - continue
      - when: applyChargingReport
        set: {credit: credit - args.timeIfNoTariffSwitch}
lesson:
  - say: |
      bob **forwards** all his calls to carol. The network does that by itself, without CAMEL.

      bob is also prepaid, so he has an O-CSI. Nobody else has a CSI.
    point: {telephone: alice}
    ask: alice calls bob. Will anything trigger?
    choices:
      - say: No, since bob dials nothing.
        reply: He dials nothing, but the network calls carol on his behalf. That is his call.
        expect: [never: initialDP]
      - say: Yes, bob's O-CSI.
        reply: Right. The part from bob to carol counts as a call that bob makes.
        expect: [in-order: [{csi: O-CSI, triggered: true}]]
    task: Call bob from alice's telephone.
    expect: [in-order: [initialDP, {party: carol, state: ringing}]]
    solution: [alice: {dial: bob}]

  - say: |
      The HLR gave the GMSC no roaming number. It gave carol's number, and bob's O-CSI with it.

      The GMSC then started an O-BCSM for bob. The standard calls this case **MF**, mobile forwarded.
    point: {record: sendRoutingInfo.result, occurrence: first, pane: inspector}

  - say: This `initialDP` names three people.
    point: {record: initialDP, pane: inspector}
    ask: bob must pay. Which element has his number?
    choices:
      - say: "`callingPartyNumber`"
        reply: That is still alice. A service that charged this number would charge the wrong person.
        expect: [in-order: [initialDP: {callingPartyNumber: bob}]]
      - say: "`calledPartyNumber`"
        reply: That is carol, where the call goes now.
        expect: [in-order: [initialDP: {calledPartyNumber: bob}]]
      - say: "`redirectingPartyID`"
        reply: Yes. It names whoever has forwarded the call.
        expect: [in-order: [initialDP: {redirectingPartyID: bob}]]

  - say: bob's telephone takes no part in this call. His credit does.
    point: {telephone: carol}
    task: Answer carol's telephone, and then hang up.
    expect: [in-order: [{party: carol, state: talking}, applyChargingReport]]
    solution: [carol: answer, wait: 15s, carol: hang-up]
    done: The time comes off bob's credit.

  - say: Now bob forwards only the calls that he does not answer in 20 seconds. His telephone rings.
    afresh: true
    setup:
      set: {subscribers/bob/forward: {no-reply: carol}}
      steps: [alice: {dial: bob}]
    point: {telephone: bob}
    ask: Which node will forward this call, and trigger?
    choices:
      - say: bob's MSC
        reply: Yes. The call has already reached it, and it is the one that times the ringing.
        expect: [in-order: [{initialDP: {}, from: msc-bob}]]
      - say: The GMSC, as before
        reply: The GMSC forwards when the HLR knows beforehand. Here only bob's MSC finds out.
        expect: [in-order: [{initialDP: {}, from: gmsc}]]
    task: Press **No answer** on bob's telephone, or just let it ring.
    expect: [in-order: [initialDP, {party: carol, state: ringing}]]
    solution: [wait: 20s]

  - say: |
      Suppose that forwarded calls are to be free. The trigger has a criterion for that.

      With `enabling`, only forwarded calls trigger. With `inhibiting`, only the others do.
    point: {form: subscribers/bob}
    task: In bob's O-CSI, add the criterion **forwarding**, so that this call does not trigger.
    expect:
      - in-order: [{csi: O-CSI, triggered: false}, {party: carol, state: ringing}]
      - never: initialDP
    solution:
      set: {subscribers/bob/o-csi/collectedInfo/forwarding: inhibiting}
    done: The call is still forwarded, and the gsmSCF does not hear of it.
