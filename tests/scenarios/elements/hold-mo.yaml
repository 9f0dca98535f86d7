# TS 23.078 4.6.2.9.2, column MO.
caravan: 1
title: A service can keep the subscriber from holding her own call, but not the other party
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo: {holdTreatmentIndicator: rejectHoldRequest}
steps:
  - alice: {dial: bob}
  - bob: answer
  - alice: hold
  - wait: 1s
  - bob: hold
expect:
  - in-order:
      - {name: CC-HoldReject, to: alice}
      - {party: bob, state: held, holding: true, at: 1s}
  - never: {party: alice, holding: true}
