# TS 23.078 4.6.2.6.2.
caravan: 1
title: An N-CSI service can take a call out of its group
networks:
  home: {n-csi: {numbers: [{number: +447700900102, service: edit}]}}
subscribers:
  alice:
    msisdn: +447700900101
    cug: {groups: [{index: 1, interlock: 0044000a}], preferential: 1}
  bob: {msisdn: +447700900102}
services:
  edit:
    key: 1
    rules:
      - when: initialDP
        send: [continueWithArgument: {serviceInteractionIndicatorsTwo: {nonCUGCall: true}}]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {cug-Interlock: 0044000a}}
      - {party: bob, state: ringing}
