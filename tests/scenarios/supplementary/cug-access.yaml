# TS 23.085.
caravan: 1
title: Outgoing and incoming access open a group, unless the caller suppresses it
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1, outgoing-access: true}
  bob:
    msisdn: +447700900102
    cug: {groups: [{index: 1, interlock: 0044000b}], incoming-access: true}
  carol: {msisdn: +447700900103}
  dave: {msisdn: +447700900104}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: {number: carol, cug: 1, suppress-outgoing-access: true}}
  - wait: 1s
  - alice: {dial: carol}
  - dave: {dial: bob}
expect:
  - in-order:
      - {party: alice, state: idle, cause: 87, at: 0s}
      - {initialDP: {cug-OutgoingAccess: true}, at: 1s}
      - {party: carol, state: ringing, at: 1s}
      - {party: bob, state: ringing}
