# TS 23.078 4.5.7.3.3.
caravan: 1
title: Release Call is refused once the last EDP-R has gone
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
                - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted}
                - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
          - continue
      - when: oAnswer
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
  - bob: answer
expect:
  - in-order:
      - {relationship: monitor}
      - releaseCall
      - {kind: finding}
  - never: {party: alice, state: idle}
