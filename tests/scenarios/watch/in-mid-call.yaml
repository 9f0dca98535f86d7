caravan: 1
title: A call that has begun cannot be watched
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
  - watch: {call: {silence: 30s, attempts: 5}}
  - bob: answer
  - wait: 10s
expect:
  - in-order: [code: skipped-step]
  - {count: {kind: finding}, times: 1}
