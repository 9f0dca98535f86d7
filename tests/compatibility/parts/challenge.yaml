caravan: 1
title: The bar that leaks
description: Premium-rate calls are barred, and yet they are on the bill.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: bar-premium, numbers: [+449]}
  bob: {msisdn: +447700900002}
lines:
  quiz: +449098790000
services:
  bar-premium:
    key: 10
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: +449098790000}
  - wait: 5s
  - alice: {dial: 09098790000}
  - wait: 5s
  - alice: hang-up
  - alice: {dial: 00449098790000}
  - wait: 5s
  - alice: hang-up
  - alice: {dial: 07700900002}
expect:
  - never: {party: quiz, state: ringing}
  - {count: {releaseCall: {cause: 21}}, times: 3}
  - in-order: [{party: bob, state: ringing}]
challenge:
  complaint: |
    "I had premium-rate numbers barred on my daughter's telephone. I tried one from her contacts, and
    it was refused. So why is the quiz line on the bill again?"

    The service must refuse every call to the quiz. Ordinary calls must still work.
  hints:
    - Compare the first two calls. Which of them has an `initialDP`?
    - An O-CSI compares the number just as it was dialled, with its nature of address.
    - Add `09` and `00449` to the `numbers` of alice's O-CSI.
  solution:
    set: {subscribers/alice/o-csi/collectedInfo/numbers: [+449, "09", "00449"]}
  explanation: |
    The criterion `+449` is an international number. `09…` and `00449…` are dialled with an unknown
    nature of address, so they never matched. List every form that can be dialled. Or use a D-CSI,
    which brings numbers to one form before it compares them.
