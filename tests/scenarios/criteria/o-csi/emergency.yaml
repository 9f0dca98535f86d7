# TS 23.078 1.
caravan: 1
title: No CSI triggers for an emergency call
subscribers:
  alice: {msisdn: +447700900101, o-csi: bar, d-csi: {numbers: [{number: 112, service: bar}]}}
lines:
  police: 112
services:
  bar:
    key: 1
    rules:
      - when: initialDP
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: 112}
expect:
  - in-order:
      - {party: police, state: ringing}
  - never: initialDP
