# TS 23.078 4.4.2.1.1.1.
caravan: 1
title: An unknown, barred or missing group is refused before the O-CSI
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: pass
    cug: {groups: [{index: 1, interlock: 0044000a, outgoing-barred: true}]}
  bob: {msisdn: +447700900102}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: {number: bob, cug: 2}}
  - alice: {dial: {number: bob, cug: 1}}
  - alice: {dial: bob}
expect:
  - {count: {sendInfoForOutgoingCall.error: {error: cug-Reject}}, times: 3}
  - never: initialDP
  - never: IAM
