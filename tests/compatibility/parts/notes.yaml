caravan: 1
lines: {office: +442079460001, shop: +442079460002}
steps:
  - office: {dial: shop}
  - shop: answer
notes:
  - {on: DSS1-Setup, say: The call *begins*.}
  - {on: DSS1-Setup, occurrence: last, say: It arrives.}
  - {on: {kind: step}, occurrence: all, say: Somebody acts.}
expect:
  - in-order: [{party: office, state: talking}]
