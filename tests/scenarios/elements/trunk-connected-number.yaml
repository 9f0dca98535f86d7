# TS 23.078 4.6.2.6.2, column TO.
caravan: 1
title: A trunk caller is shown the number that she dialled, and is offered no call back
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: edit}
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: bob
              serviceInteractionIndicatorsTwo:
                connectedNumberTreatmentInd: presentCalledINNumber
                backwardServiceInteractionInd:
                  callCompletionTreatmentIndicator: rejectCallCompletionServiceRequest
steps:
  - bob: {dial: shop}
  - office: {dial: +448001234567}
  - bob: hang-up
  - office: {dial: +448001234567}
  - bob: answer
expect:
  - in-order:
      - {DSS1-Disconnect: {cause: 17, ccbsPossible: null}, to: office}
      - {party: office, state: talking, identity: +448001234567}
