# TS 23.078 4.6.15.1.2.
caravan: 1
title: A member of a closed user group is reached with its interlock code, or by suppressing the check
subscribers:
  alice: {msisdn: +447700900101, cug: {groups: [{index: 1, interlock: "00000001"}]}}
services:
  control:
    key: 1
steps:
  - control: {send: [sendRoutingInfo: {msisdn: alice}]}
  - wait: 1s
  - control: {send: [sendRoutingInfo: {msisdn: alice, cug-Interlock: "00000001"}]}
  - wait: 1s
  - control: {send: [sendRoutingInfo: {msisdn: alice, suppressMTSS: [suppressCUG]}]}
expect:
  - in-order:
      - {sendRoutingInfo.error: {error: cug-Reject}, at: 0s}
      - {name: sendRoutingInfo.result, at: 1s}
      - {name: sendRoutingInfo.result, at: 2s}
