# TS 23.078 11.
caravan: 1
title: A service routes a waiting call by the answer to an interrogation
subscribers:
  alice: {msisdn: +447700900101, o-csi: logic}
  bob: {msisdn: +447700900102}
  carol: {msisdn: +447700900103}
services:
  logic:
    key: 1
    rules:
      - when: initialDP
        send:
          - anyTimeInterrogation: {msisdn: bob, subscriberState: true}
      - when: {anyTimeInterrogation.result: {subscriberState: netDetNotReachable}}
        send:
          - connect: carol
steps:
  - bob: switch-off
  - alice: {dial: bob}
expect:
  - in-order:
      - anyTimeInterrogation.result
      - {party: carol, state: ringing}
  - never: {kind: finding}
