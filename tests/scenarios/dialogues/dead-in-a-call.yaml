# TS 23.078 4.5.7.4.
caravan: 1
title: A dead gsmSCF harms no call that only sends it notifications
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
  bob: {msisdn: +447700900102}
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - scf: down
  - bob: answer
  - wait: 1m
  - bob: hang-up
expect:
  - in-order:
      - {party: alice, state: talking, at: 0s}
      - {party: alice, state: idle, cause: 16, at: 1m}
  - never: {kind: timer, event: expired}
