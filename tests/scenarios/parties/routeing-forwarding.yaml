# TS 23.078 4.6.15.1.2.
caravan: 1
title: The HLR gives the forwarded-to number unless the gsmSCF forbids diversion
subscribers:
  alice: {msisdn: +447700900101, forward: {unconditional: bob}}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
steps:
  - control: {send: [sendRoutingInfo: {msisdn: alice}]}
  - wait: 1s
  - control:
      send:
        - sendRoutingInfo: {msisdn: alice, callDiversionTreatmentIndicator: callDiversionNotAllowed}
expect:
  - in-order:
      - {sendRoutingInfo.result: {forwardedToNumber: bob, roamingNumber: null}, at: 0s}
  - {count: sendRoutingInfo.result, times: 1}
  - {count: {sendRoutingInfo.error: {error: forwardingViolation}, at: 1s}, times: 1}
