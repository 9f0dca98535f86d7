# TS 23.078 4.6.2.9.2, column MO.
caravan: 1
title: A service can keep the subscriber from transferring her own call
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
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
  - alice: hold
  - alice: {dial: carol}
  - carol: answer
  - alice: transfer-call
expect:
  - in-order:
      - SS-ExplicitCT
      - {name: SS-ReturnError, to: alice}
  - never: {party: alice, state: idle}
  - never: {party: carol, with: [bob]}
