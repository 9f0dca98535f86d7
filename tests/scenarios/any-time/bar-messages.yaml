# TS 23.078 10.
caravan: 1
title: Barring that a service sets reaches the SGSN
subscribers:
  alice: {msisdn: +447700900101, sms-over-gprs: true}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - alice: attach
  - logic: {send: [anyTimeModification: {msisdn: alice, modificationRequestFor-ODB-data: [outgoing]}]}
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - anyTimeModification.result
      - {party: alice, display: failed}
  - never: {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
