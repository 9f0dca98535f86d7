# TS 23.078 4.6.2.9.2, column VT.
caravan: 1
title: A service can keep the subscriber from holding a call to him, but not the other party
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: edit}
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
  - bob: hold
  - wait: 1s
  - alice: hold
expect:
  - in-order:
      - {name: CC-HoldReject, to: bob}
      - {party: alice, state: held, holding: true, at: 1s}
  - never: {party: bob, holding: true}
