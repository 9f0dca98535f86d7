# TS 23.078 4.6.1.8.2. The digits of 2000-01-01 01:02:03 are swapped in pairs.
caravan: 1
title: Initial DP carries the time of the trigger
subscribers:
  alice: {msisdn: +447700900101, o-csi: pass}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - wait: 1h2m3s
  - alice: {dial: 55}
expect:
  - in-order:
      - {initialDP: {timeAndTimezone: "0200101010203000"}}
