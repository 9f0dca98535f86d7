caravan: 1
title: When the gsmSCF is down
description: >
  Nobody answers the Initial DP, so Tssf expires after 10 seconds. alice's O-CSI
  then releases her call; bob's lets his go on.
subscribers:
  alice:
    msisdn: +447700900001
    o-csi:
      collectedInfo: {service: allow, default: release}
  bob:
    msisdn: +447700900002
    o-csi:
      collectedInfo: {service: allow, default: continue}
lines:
  office: +442079460000
services:
  allow:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - scf: down
  - alice: {dial: office}
  - wait: 3s
  - bob: {dial: office}
  - wait: 12s
expect:
  - in-order:
      - {party: alice, state: idle, at: 10s}
      - {party: office, state: ringing, at: 13s}
