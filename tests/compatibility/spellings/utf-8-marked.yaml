caravan: 1
title: Zoë’s café
lines: {zoë: +442079460001, bob: +442079460002}
steps:
  - zoë: {dial: bob}
  - bob: answer
expect:
  - in-order: [{party: zoë, state: talking, with: [bob]}]
