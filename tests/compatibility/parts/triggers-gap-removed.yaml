# TS 23.078 4.6.2.3.2.
caravan: 1
title: A duration of zero removes a gap
subscribers:
  alice: {msisdn: +447700900101, msc: central, o-csi: vote}
  bob: {msisdn: +447700900102, msc: central, o-csi: vote}
lines:
  office: +442079460100
  shop: +442079460111
services:
  vote:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: 1}
          - continue
steps:
  - alice: {dial: shop}
  - vote: {send: [callGap: {serviceKey: 1, duration: 1h, gapInterval: all, releaseCause: 34}]}
  - bob: {dial: office}
  - wait: 1s
  - vote: {send: [callGap: {serviceKey: 1, duration: 0s, gapInterval: all}]}
  - bob: {dial: office}
expect:
  - in-order:
      - {party: bob, state: idle, cause: 34, at: 0s}
      - {initialDP: {cGEncountered: null}, at: 1s}
      - {party: office, state: ringing, at: 1s}
