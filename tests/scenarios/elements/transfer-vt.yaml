# TS 23.078 4.6.2.9.2, column VT.
caravan: 1
title: A service can keep the subscriber from transferring a call to him
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: edit}
  carol: {msisdn: +447700900103}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo: {ectTreatmentIndicator: rejectEctRequest}
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - bob: hold
  - bob: {dial: carol}
  - carol: answer
  - bob: transfer-call
expect:
  - in-order:
      - SS-ExplicitCT
      - {name: SS-ReturnError, to: bob}
  - never: {party: bob, state: idle}
  - never: {party: carol, with: [alice]}
