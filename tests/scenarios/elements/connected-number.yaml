# TS 23.078 4.6.2.6.2.
caravan: 1
title: The caller is shown who answered, or the number that she called
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: edit}
  carol: {msisdn: +447700900103}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send:
          - connect:
              destinationRoutingAddress: carol
              serviceInteractionIndicatorsTwo: {connectedNumberTreatmentInd: noINImpact}
      - when: initialDP
        if: now == 1
        send:
          - connect:
              destinationRoutingAddress: carol
              serviceInteractionIndicatorsTwo:
                connectedNumberTreatmentInd: presentCalledINNumber
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: carol
              serviceInteractionIndicatorsTwo:
                connectedNumberTreatmentInd: presentCallINNumberRestricted
steps:
  - alice: {dial: bob}
  - carol: answer
  - alice: hang-up
  - wait: 1s
  - alice: {dial: bob}
  - carol: answer
  - alice: hang-up
  - wait: 1s
  - alice: {dial: bob}
  - carol: answer
expect:
  - in-order:
      - {party: alice, state: talking, identity: carol, at: 0s}
      - {party: alice, state: talking, identity: bob, at: 1s}
      - {party: alice, state: talking, identity: null, withheld: true, at: 2s}
