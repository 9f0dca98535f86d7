# TS 23.078 4.6.2.9.2, column MF.
caravan: 1
title: On a forwarded call, a service can withhold the number and forbid diversion and conference
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {busy: shop}}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104, o-csi: edit, forward: {unconditional: bob}}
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
                  callingPartyRestrictionIndicator: presentationRestricted
                  callDiversionTreatmentIndicator: callDiversionNotAllowed
                  conferenceTreatmentIndicator: rejectConferenceRequest
steps:
  - alice: {dial: dave}
  - bob: reject
  - wait: 1s
  - alice: {dial: dave}
  - bob: {deflect: shop}
  - bob: answer
  - bob: hold
  - bob: {dial: carol}
  - carol: answer
  - bob: join
expect:
  - in-order:
      - {party: bob, state: ringing, identity: null, withheld: true}
      - {party: alice, state: idle, at: 0s}
      - {name: SS-ReturnError, to: bob}
      - {party: bob, state: talking, with: [alice]}
      - SS-BuildMPTY
      - {name: SS-ReturnError, to: bob}
  - never: {party: shop, state: ringing}
  - never: {party: bob, with: [alice, carol]}
