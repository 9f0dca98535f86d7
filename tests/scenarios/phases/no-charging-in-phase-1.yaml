# TS 23.078 4.3.1.6.
caravan: 1
title: A phase 1 dialogue refuses Apply Charging
networks:
  home: {phase: 1}
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send: [applyCharging: {maxCallPeriodDuration: 10s}, continue]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - {kind: finding, at: 0s}
      - reject: {invokeProblem: unrecognizedOperation}
      - {party: alice, state: talking}
  - never: applyChargingReport
