# The lines of the scenario format.
caravan: 1
title: A call between lines stays in the PSTN
lines:
  shop: +442079460111
  depot: +442079460222
steps:
  - shop: {dial: depot}
  - depot: answer
  - depot: hang-up
expect:
  - in-order:
      - {party: shop, state: talking, with: [depot]}
      - {party: shop, state: idle, cause: 16}
  - never: {kind: state}
