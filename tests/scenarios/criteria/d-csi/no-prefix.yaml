# TS 23.078 4.2.1.2.2.3, step 4.
caravan: 1
title: An unknown number with neither prefix matches no other type
subscribers:
  alice:
    msisdn: +447700900101
    d-csi: {numbers: [{number: "national:800", service: pass}, {number: +44800, service: pass}]}
services:
  pass:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
steps:
  - alice: {dial: 8001}
  - alice: {dial: 448001}
expect:
  - {count: {csi: D-CSI, triggered: false}, times: 2}
  - never: initialDP
