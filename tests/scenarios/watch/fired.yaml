caravan: 1
title: A rule is reported only while it has not fired, even if a party is called watch
subscribers:
  watch: {msisdn: +447700900001, o-csi: toll}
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
  - watch: {fired: {service: toll, rule: 1}}
  - wait: 1s
  - watch: {dial: bob}
  - watch: {fired: {service: toll, rule: 1}}
expect:
  - in-order: [{code: unused-rule, at: 0s}]
  - {count: {kind: finding}, times: 1}
