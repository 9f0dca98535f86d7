# TS 23.078 4.5.7.3.3.
caravan: 1
title: A Release Call that crosses a disconnect ends the call once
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
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 2}
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - together: [alice: hang-up, watch: {send: [releaseCall: {cause: 31}]}]
  - wait: 1m
expect:
  - {count: {party: bob, state: idle}, times: 1}
  - {count: {kind: cdr, party: alice}, times: 1}
  - {count: {name: REL, from: msc-alice}, times: 1}
  - never: {kind: timer, event: expired}
