# TS 23.078 4.6.1.8.2, column MT.
caravan: 1
title: The GMSC says what state the subscriber is in
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: bar}
lines:
  shop: +442079460111
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
  - bob: {dial: shop}
  - alice: {dial: bob}
  - bob: switch-off
  - alice: {dial: bob}
expect:
  - in-order:
      - {initialDP: {subscriberState: assumedIdle}}
      - {initialDP: {subscriberState: camelBusy}}
      - {initialDP: {subscriberState: netDetNotReachable}}
  - {count: {initialDP: {calledPartyNumber: bob, calledPartyBCDNumber: null, gmscAddress: null}}, times: 3}
