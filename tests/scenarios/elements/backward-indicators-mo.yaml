# TS 23.078 4.6.2.6.2, column MO.
caravan: 1
title: On a mobile's call, a service can hide who answered and forbid a call back and conference
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
lines:
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now < 2
        send:
          - connect:
              destinationRoutingAddress: bob
              serviceInteractionIndicatorsTwo:
                connectedNumberTreatmentInd: presentationRestricted
                backwardServiceInteractionInd:
                  conferenceTreatmentIndicator: rejectConferenceRequest
                  callCompletionTreatmentIndicator: rejectCallCompletionServiceRequest
      - when: initialDP
        send: [continue]
steps:
  - bob: {dial: shop}
  - alice: {dial: bob}
  - bob: hang-up
  - wait: 1s
  - alice: {dial: bob}
  - bob: answer
  - wait: 1s
  - alice: hold
  - alice: {dial: carol}
  - carol: answer
  - alice: join
expect:
  - in-order:
      - {CC-Disconnect: {cause: 17, ccbsPossible: null}, to: alice}
      - {party: alice, state: talking, identity: null, withheld: true, at: 1s}
      - {name: SS-ReturnError, to: alice}
  - never: {party: alice, with: [bob, carol]}
