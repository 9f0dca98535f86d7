# TS 23.078 4.4.2.1.1.1, and ITU-T Q.774.
caravan: 1
title: A Connect that crosses the caller's leaving starts no lasting call
networks:
  home: {latency: 100ms}
subscribers:
  alice: {msisdn: +447700900101, o-csi: think}
  bob: {msisdn: +447700900102}
lines:
  shop: +442079460111
services:
  think:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
steps:
  - alice: {dial: bob}
  - together: [alice: hang-up, think: {send: [connect: {destinationRoutingAddress: shop}]}]
  - wait: 3m
expect:
  - {count: {eventReportBCSM: {eventTypeBCSM: oAbandon}}, times: 1}
  - never: {party: shop, state: ringing}
  - never: {kind: timer, event: expired}
