# TS 23.078 4.2.1.2.1. A number shorter than the listed one does not match.
caravan: 1
title: An enabling number triggers for the numbers that begin with it
subscribers:
  alice: {msisdn: +447700900101, o-csi: {collectedInfo: {service: pass, numbers: ["55", "812"]}}}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 812}
  - alice: {dial: 81234}
  - alice: {dial: 81}
  - alice: {dial: 9812}
expect:
  - in-order:
      - {initialDP: {calledPartyBCDNumber: 812}}
      - {initialDP: {calledPartyBCDNumber: 81234}}
  - {count: initialDP, times: 2}
  - {count: {dp: collectedInfo, csi: O-CSI, triggered: false}, times: 2}
