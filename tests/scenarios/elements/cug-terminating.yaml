# TS 23.078 4.6.2.6.2, columns MT and VT.
caravan: 1
title: Connect can put a call that it diverts into a closed user group
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: edit}
  carol: {msisdn: +447700900103, cug: {groups: [{index: 1, interlock: 0044000a}]}}
  dave: {msisdn: +447700900104, vt-csi: edit}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send: [connect: {destinationRoutingAddress: carol, cug-Interlock: 0044000a}]
steps:
  - alice: {dial: bob}
  - alice: hang-up
  - wait: 1s
  - alice: {dial: dave}
expect:
  - in-order:
      - {party: carol, state: ringing, at: 0s}
      - {party: carol, state: ringing, at: 1s}
