# TS 23.078 4.3.1.6.
caravan: 1
title: A phase 2 switch refuses a Connect with a phase 3 element
networks:
  spain: {country-code: 34, phase: 2}
subscribers:
  alice: {msisdn: +447700900101, network: spain, o-csi: modern}
lines:
  office: +442079460100
  shop: +442079460111
services:
  modern:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: office
              serviceInteractionIndicatorsTwo: {holdTreatmentIndicator: rejectHoldRequest}
      - when: connect.error
        send: [connect: {destinationRoutingAddress: shop}]
steps:
  - alice: {dial: 8123}
expect:
  - in-order:
      - {connect.error: {error: unexpectedParameter}}
      - {party: shop, state: ringing, at: 0s}
  - never: {party: office, state: ringing}
