# TS 23.078 4.4.5.3.
caravan: 1
title: Unconditional forwarding happens in the GMSC
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
steps:
  - alice: {dial: bob}
  - carol: answer
expect:
  - in-order:
      - {node: gmsc, point: Collected_Info, case: MF}
      - {party: alice, state: talking, with: [carol]}
  - never: {node: msc-bob}
  - never: {point: T_Busy}
