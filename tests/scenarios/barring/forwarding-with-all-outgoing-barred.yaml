# TS 23.078 4.4.2.1.1.1, and TS 23.088.
caravan: 1
title: A subscriber who is barred from all outgoing calls forwards none
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, odb: [outgoing], forward: {unconditional: shop}}
lines:
  shop: +442079460111
steps:
  - alice: {dial: bob}
expect:
  - never: {party: shop, state: ringing}
