# TS 23.078 4.6.2.17.
caravan: 1
title: The rest of a burst list is dropped when the party hangs up
subscribers:
  alice: {msisdn: +447700900101, o-csi: voice}
  bob: {msisdn: +447700900102}
lines:
  office: +442079460100
services:
  voice:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}]
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - voice: {send: [playTone: {legID: 1, numberOfBursts: 3, burstInterval: 5s}]}
  - wait: 2s
  - alice: hang-up
  - alice: {dial: office}
  - office: answer
  - wait: 20s
expect:
  - {count: {party: alice, hears: tone}, times: 1}
