# TS 23.018 7.2.1.1, table 1: a forwarding violation is cause 21.
caravan: 1
title: A forwarding circle ends after five forwardings
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103, forward: {unconditional: bob}}
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {kind: finding}
      - {party: alice, state: idle, cause: 21}
  - {count: {point: Collected_Info, case: MF}, times: 5}
