# TS 23.078 7.
caravan: 1
title: Default handling may let a message pass at both ends
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: {service: logic, default: continue}}
  bob: {msisdn: +447700900102, mt-sms-csi: {service: logic, default: continue}}
services:
  logic:
    key: 1
steps:
  - scf: down
  - alice: {sms: {to: bob, text: Hi}}
  - wait: 25s
expect:
  - in-order:
      - {party: bob, display: sms, at: 20s}
