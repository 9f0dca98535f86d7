# TS 23.078 4.6.2.22.
caravan: 1
title: A leg cannot be split off before it is routed
subscribers:
  alice: {msisdn: +447700900101, o-csi: control}
  bob: {msisdn: +447700900102}
services:
  control:
    key: 1
    rules:
      - when: initialDP
        send: [splitLeg: {legToBeSplit: 2, newCallSegment: 2}]
      - when: splitLeg.error
        send: [continue]
steps:
  - alice: {dial: bob}
expect:
  - in-order:
      - splitLeg.error
      - {party: bob, state: ringing}
  - never: splitLeg.result
