# TS 23.078 4.6.2.6.2, columns MO and MT.
caravan: 1
title: An element that the call case lacks is ignored with a warning
subscribers:
  alice: {msisdn: +447700900101, o-csi: caller}
  bob: {msisdn: +447700900102, t-csi: called}
services:
  caller:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: bob, alertingPattern: "000005"}]
  called:
    key: 2
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo: {holdTreatmentIndicator: rejectHoldRequest}
steps:
  - alice: {dial: bob}
  - bob: answer
  - bob: hold
expect:
  - in-order:
      - {party: bob, state: ringing, alertingPattern: null}
      - {party: bob, state: held, holding: true}
  - {count: {kind: finding, severity: warning}, times: 2}
