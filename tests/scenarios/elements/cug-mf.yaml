# TS 23.078 4.6.2.9.2, column MF.
caravan: 1
title: A service can put a forwarded call into a closed user group
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, cug: {groups: [{index: 1, interlock: 0044000a}]}}
  dave: {msisdn: +447700900104, o-csi: edit, forward: {unconditional: bob}}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        if: now == 0
        send: [continue]
      - when: initialDP
        send: [continueWithArgument: {cug-Interlock: 0044000a, cug-OutgoingAccess: true}]
steps:
  - alice: {dial: dave}
  - wait: 1s
  - alice: {dial: dave}
expect:
  - in-order:
      - {sendRoutingInfo.error: {error: cug-Reject}, at: 0s}
      - {IAM: {cug-Interlock: 0044000a, cug-OutgoingAccess: true}}
      - {party: bob, state: ringing, at: 1s}
