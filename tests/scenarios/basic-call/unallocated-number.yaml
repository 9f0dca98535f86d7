# ITU-T Q.850.
caravan: 1
title: A number that nobody owns fails with cause 1
subscribers:
  alice: {msisdn: +447700900101}
steps:
  - alice: {dial: +442079460999}
expect:
  - in-order:
      - {party: alice, state: dialling}
      - {point: Route_Select_Failure}
      - {party: alice, state: idle, cause: 1}
