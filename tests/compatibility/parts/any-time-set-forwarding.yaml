# TS 23.078 10.
caravan: 1
title: Forwarding that a service sets takes the next call
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
steps:
  - logic: {send: [anyTimeModification: {msisdn: bob, modificationRequestFor-CF-Info: {ss-Code: cfu, forwardedToNumber: carol}}]}
  - alice: {dial: bob}
expect:
  - in-order:
      - anyTimeModification.result
      - {party: carol, state: ringing}
  - never: {party: bob, state: ringing}
  - never: {kind: finding}
