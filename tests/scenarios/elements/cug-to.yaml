# TS 23.078 4.6.2.9.2, column TO.
caravan: 1
title: A service can put a trunk call into a closed user group
subscribers:
  bob: {msisdn: +447700900102, cug: {groups: [{index: 1, interlock: 0044000a}]}}
lines:
  office: {number: +442079460100, to-csi: edit}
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
  - office: {dial: bob}
  - wait: 1s
  - office: {dial: bob}
expect:
  - in-order:
      - {sendRoutingInfo.error: {error: cug-Reject}, at: 0s}
      - {IAM: {cug-Interlock: 0044000a, cug-OutgoingAccess: true}}
      - {party: bob, state: ringing, at: 1s}
