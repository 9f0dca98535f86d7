# TS 23.078 4.6.10.1.2 and 4.6.1.8.2.
caravan: 1
title: A call that may not be diverted is not forwarded unconditionally either
subscribers:
  alice: {msisdn: +447700900101, o-csi: edit}
  bob: {msisdn: +447700900102, forward: {unconditional: shop}}
lines:
  shop: +442079460111
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - continueWithArgument:
              serviceInteractionIndicatorsTwo:
                forwardServiceInteractionInd:
                  callDiversionTreatmentIndicator: callDiversionNotAllowed
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo: {callDiversionTreatmentIndicator: callDiversionNotAllowed}}
  - never: {party: shop, state: ringing}
