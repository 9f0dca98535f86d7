# TS 23.078 4.6.2.2.2.
caravan: 1
title: In a VT call the called subscriber hears the burst list
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, vt-csi: meter}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 40s, burstList: {warningPeriod: 5s}}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 2s
  - bob: answer
  - wait: 39s
expect:
  - in-order:
      - {party: bob, hears: tone, at: 37s}
      - {party: bob, hears: null, at: 38s}
  - never: {party: alice, hears: tone}
