# TS 23.078 7.
caravan: 1
title: A silent gsmSCF stops a message by default
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - scf: down
  - alice: {sms: {to: bob, text: Hi}}
  - wait: 15s
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 10s}
      - {party: alice, display: failed}
  - never: {party: bob, display: sms, text: Hi}
