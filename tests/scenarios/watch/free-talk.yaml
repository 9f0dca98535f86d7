caravan: 1
title: Free talk is found at its moment within a wait, and only in a watched call
subscribers:
  alice: {msisdn: +447700900001, o-csi: toll}
  bob: {msisdn: +447700900002}
services:
  toll:
    key: 1
    rules:
      - when: initialDP
        send: [continue]
      - when: oAnswer
        send: [applyCharging: {maxCallPeriodDuration: 1m}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: hang-up
  - watch: {call: {silence: 30s, attempts: 5}}
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
expect:
  - in-order: [{code: uncharged, node: scf, call: 2, at: 11s}]
  - {count: {kind: finding}, times: 1}
