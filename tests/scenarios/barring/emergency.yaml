# TS 23.018 7.1.2.
caravan: 1
title: Nothing bars an emergency call
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: pass
    barring: [outgoing]
    odb: [outgoing]
    cug: {groups: [{index: 1, interlock: 0044000a}]}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 112}
expect:
  - in-order:
      - CC-EmergencySetup
      - completeCall
      - {name: IAM, from: msc-alice}
  - never: initialDP
  - never: sendInfoForOutgoingCall.error
