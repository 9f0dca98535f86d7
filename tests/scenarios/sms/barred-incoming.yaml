# TS 23.078 7.
caravan: 1
title: The HLR refuses a message for a barred recipient
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, mt-sms-csi: logic, barring: [incoming]}
services:
  logic:
    key: 1
steps:
  - alice: {sms: {to: bob, text: Hi}}
expect:
  - in-order:
      - sendRoutingInfoForSM.error
  - never: initialDPSMS
  - never: {party: bob, display: sms, text: Hi}
  - never: {kind: finding}
