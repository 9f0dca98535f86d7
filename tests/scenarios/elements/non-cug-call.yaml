# TS 23.078 4.6.2.6.2.
caravan: 1
title: A service can take a call out of its closed user group
subscribers:
  alice:
    msisdn: +447700900101
    o-csi: edit
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob: {msisdn: +447700900102}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send:
          - connect:
              destinationRoutingAddress: bob
              serviceInteractionIndicatorsTwo: {nonCUGCall: true}
steps:
  - alice: {dial: 8123}
expect:
  - in-order:
      - {initialDP: {cug-Interlock: 0044000a}}
      - {party: bob, state: ringing}
  - never: {IAM: {cug-Interlock: 0044000a}}
