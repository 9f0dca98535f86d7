# TS 23.078 5.
caravan: 1
title: A dialogue ends after two minutes of silence
subscribers:
  alice: {msisdn: +447700900101, u-csi: [{code: 100, service: logic}]}
services:
  logic:
    key: 1
steps:
  - scf: down
  - alice: {ussd: "*100#"}
  - wait: 3m
expect:
  - in-order:
      - {timer: USSD, event: expired, at: 120s}
      - {party: alice, inUssd: null, at: 120s}
