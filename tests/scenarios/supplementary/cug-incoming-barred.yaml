# TS 23.085.
caravan: 1
title: A member can be barred from calls within his group
subscribers:
  alice:
    msisdn: +447700900101
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob:
    msisdn: +447700900102
    t-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a, incoming-barred: true}]}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo.error: {error: cug-Reject}}
  - never: initialDP
  - never: {party: bob, state: ringing}
