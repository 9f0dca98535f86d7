# TS 23.078 4.6.2.18.
caravan: 1
title: Release Call ends a ringing call for both
subscribers:
  alice: {msisdn: +447700900101, o-csi: guard}
  bob: {msisdn: +447700900102}
services:
  guard:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: bob}
  - guard: {send: [releaseCall: {cause: 41}]}
expect:
  - {count: {party: alice, state: idle, cause: 41}, times: 1}
  - {count: {party: bob, state: idle, cause: 41}, times: 1}
  - never: eventReportBCSM
