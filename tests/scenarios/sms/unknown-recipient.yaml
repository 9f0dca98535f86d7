# TS 23.078 7.
caravan: 1
title: A status report tells of a recipient who does not exist
subscribers:
  alice: {msisdn: +447700900101}
steps:
  - alice: {sms: {to: +447700900999, text: Hi, report: true}}
expect:
  - in-order:
      - sendRoutingInfoForSM.error
      - SMS-Deliver: {delivered: false}
      - {party: alice, display: statusReport}
  - never: {kind: finding}
