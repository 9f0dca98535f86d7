# TS 23.078 6.
caravan: 1
title: An access point outside the subscription is refused
subscribers:
  alice: {msisdn: +447700900101, apns: [mms]}
steps:
  - alice: {open-pdp: internet}
expect:
  - in-order:
      - SM-ActivatePDPContextReject
      - {party: alice, display: failed}
  - never: {point: PDP_Context_Established}
  - never: {kind: finding}
