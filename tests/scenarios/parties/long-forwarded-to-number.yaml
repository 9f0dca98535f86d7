# TS 23.078 4.6.15.1.2.
caravan: 1
title: A gsmSCF gets a long forwarded-to number only if it says that it can take one
subscribers:
  bob: {msisdn: +447700900102, forward: {unconditional: +4420794601112345}}
services:
  finder: {key: 1}
steps:
  - finder: {send: [sendRoutingInfo: bob]}
  - wait: 1s
  - finder: {send: [sendRoutingInfo: {msisdn: bob, longFTN-Supported: true}]}
expect:
  - in-order:
      - {sendRoutingInfo: {interrogationType: basicCall}, from: scf}
      - {sendRoutingInfo.result: {forwardedToNumber: null}, at: 0s}
      - {sendRoutingInfo.result: {forwardedToNumber: +4420794601112345, roamingNumber: null}, at: 1s}
