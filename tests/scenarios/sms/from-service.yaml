# TS 23.078 7.
caravan: 1
title: A service may submit a message of its own
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - logic: {send: [mo-ForwardSM: {destination: bob, text: Hi}]}
expect:
  - in-order:
      - mo-ForwardSM.result
      - {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
