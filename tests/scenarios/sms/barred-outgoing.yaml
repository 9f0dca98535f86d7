# TS 23.078 7.4.2.1.
caravan: 1
title: Barring of all outgoing calls comes before the trigger
subscribers:
  alice: {msisdn: +447700900101, mo-sms-csi: logic, barring: [outgoing]}
  bob: {msisdn: +447700900102}
services:
  logic:
    key: 1
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - {party: alice, display: failed}
  - never: initialDPSMS
  - never: {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
