# TS 23.085, and TS 23.078 4.6.1.8.2.
caravan: 1
title: A call in a closed user group reaches members only, and both services see the group
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob: {msisdn: +447700900102, vt-csi: pass, cug: {groups: [{index: 7, interlock: 0044000a}]}}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: carol}
  - dave: {dial: bob}
  - wait: 1s
  - alice: {dial: bob}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 87}
      - {sendRoutingInfo.error: {error: cug-Reject}}
      - {initialDP: {cug-Index: 1, cug-Interlock: 0044000a, cug-OutgoingAccess: null}, from: msc-alice, at: 1s}
      - {initialDP: {cug-Interlock: 0044000a}, from: msc-bob}
      - {party: bob, state: ringing, at: 1s}
  - never: {party: carol, state: ringing}
  - never: {party: bob, state: ringing, at: 0s}
