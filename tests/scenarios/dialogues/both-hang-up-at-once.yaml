# ITU-T Q.764.
caravan: 1
title: Releases that cross clear the call and the dialogue
networks:
  home: {latency: 100ms}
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
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: notifyAndContinue, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - together: [bob: hang-up, alice: hang-up]
  - wait: 1m
  - alice: {dial: bob}
expect:
  - {count: {eventReportBCSM: {legID: 1}}, times: 1}
  - {count: eventReportBCSM, times: 1}
  - {count: end, times: 1}
  - {count: {party: bob, state: ringing}, times: 2}
  - never: {kind: finding}
