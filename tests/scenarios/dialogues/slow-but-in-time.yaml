# TS 23.078 4.5.7.4.
caravan: 1
title: A slow gsmSCF delays the call at each request, and at no notification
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
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
      - when: oAnswer
        send: [continue]
steps:
  - scf: {slow: 3s}
  - alice: {dial: bob}
  - wait: 5s
  - bob: answer
  - wait: 5s
  - alice: hang-up
expect:
  - in-order:
      - {party: bob, state: ringing, at: 3s}
      - {party: alice, state: talking, at: 8s}
      - {party: bob, state: idle, at: 10s}
  - never: abort
