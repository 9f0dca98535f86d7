# TS 23.078 4.6.2.1.
caravan: 1
title: An Activity Test does not give the service more time
subscribers:
  alice: {msisdn: +447700900101, o-csi: think}
  bob: {msisdn: +447700900102}
services:
  think:
    key: 1
    rules:
      - when: initialDP
        after: 6s
        send: [activityTest]
steps:
  - alice: {dial: bob}
  - wait: 30s
expect:
  - in-order:
      - {name: activityTest.result, at: 6s}
      - {party: alice, state: idle, cause: 31, at: 10s}
