caravan: 1
title: Charged for somebody else's call
description: A caller pays twice when the person she calls has forwarded his telephone.
subscribers:
  alice: {msisdn: +447700900001, o-csi: prepaid}
  bob: {msisdn: +447700900002, o-csi: prepaid, forward: {unconditional: office}}
lines:
  office: +442079460000
services:
  prepaid:
    key: 100
    vars: {alice_credit: 300, bob_credit: 300}
    locals: {payer: null}
    rules:
      - when: initialDP
        set:
          payer: idp.callingPartyNumber
        send:
          - applyCharging:
              maxCallPeriodDuration: "{{ alice_credit if payer == '+447700900001' else bob_credit }}"
              releaseIfdurationExceeded: true
          - continue
      - when: applyChargingReport
        if: payer == "+447700900001"
        set: {alice_credit: alice_credit - args.timeIfNoTariffSwitch}
      - when: applyChargingReport
        if: payer == "+447700900002"
        set: {bob_credit: bob_credit - args.timeIfNoTariffSwitch}
steps:
  - alice: {dial: bob}
  - office: answer
  - wait: 40s
  - alice: hang-up
  - wait: 5s
  - bob: {dial: office}
  - office: answer
  - wait: 10s
  - bob: hang-up
expect:
  - {count: applyChargingReport, times: 3}
  - in-order:
      - {party: alice, state: talking, with: [office]}
      - {applyCharging: {maxCallPeriodDuration: 260s}, from: scf, to: msc-bob}
  - vars: {prepaid: {alice_credit: 260, bob_credit: 250}}
challenge:
  complaint: |
    "I called bob for 40 seconds, and lost 80 seconds of credit."

    alice must pay for her call to bob. bob must pay for forwarding it, and for his own calls.
  hints:
    - The first call has two dialogues. Whose O-CSI began the second?
    - Compare the numbers in the two `initialDP`s. Which element names bob?
    - Set `payer` to `idp.redirectingPartyID` if there is one, and else to the calling number.
  solution:
    set:
      services/prepaid/rules/1/set/payer: idp.redirectingPartyID | default(idp.callingPartyNumber)
  explanation: |
    In a forwarded call, `callingPartyNumber` is still the first caller. The subscriber whose O-CSI
    has triggered is in `redirectingPartyID`. The `iMSI` also names the subscriber who is served, in
    both kinds of call.
