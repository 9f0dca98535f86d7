# TS 23.078 4.5.3.1.4 and 4.6.2.9.2, column MT.
caravan: 1
title: Forbidding diversion spares the forwarding that is pending, and stops the next
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: edit, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103, forward: {busy: shop}}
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
  - carol: reject
expect:
  - in-order:
      - {initialDP: {callForwardingSS-Pending: true}}
      - {party: carol, state: ringing}
      - {party: alice, state: idle}
  - never: {party: shop, state: ringing}
