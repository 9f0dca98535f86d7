# TS 23.078 4.6.16.2.
caravan: 1
title: The HLR tells the gsmSCF why there is no route
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, barring: [incoming]}
services:
  control:
    key: 1
steps:
  - alice: switch-off
  - control: {send: [sendRoutingInfo: {msisdn: alice}]}
  - control: {send: [sendRoutingInfo: {msisdn: bob}]}
  - control: {send: [sendRoutingInfo: {msisdn: +447700900177}]}
expect:
  - in-order:
      - {sendRoutingInfo.error: {error: absentSubscriber}, to: scf}
      - {sendRoutingInfo.error: {error: callBarred}, to: scf}
      - {sendRoutingInfo.error: {error: unknownSubscriber}, to: scf}
  - never: sendRoutingInfo.result
