# TS 23.078 4.6.2.9.2, column TO.
caravan: 1
title: On a trunk call, a service can withhold the number and forbid diversion and conference
subscribers:
  bob: {msisdn: +447700900102, forward: {busy: shop}}
  carol: {msisdn: +447700900103}
lines:
  office: {number: +442079460100, to-csi: edit}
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
  - office: {dial: bob}
  - bob: reject
  - wait: 1s
  - office: {dial: bob}
  - bob: {deflect: shop}
  - bob: answer
  - bob: hold
  - bob: {dial: carol}
  - carol: answer
  - bob: join
expect:
  - in-order:
      - {party: bob, state: ringing, identity: null, withheld: true}
      - {party: office, state: idle, at: 0s}
      - {name: SS-ReturnError, to: bob}
      - {party: bob, state: talking, with: [office]}
      - SS-BuildMPTY
      - {name: SS-ReturnError, to: bob}
  - never: {party: shop, state: ringing}
  - never: {party: bob, with: [carol, office]}
