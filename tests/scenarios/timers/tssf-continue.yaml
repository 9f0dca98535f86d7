# TS 23.078 4.3.5.4 and 4.5.3.1.2.
caravan: 1
title: Tssf expiry lets the call go on if the CSI says so
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, t-csi: {termAttemptAuthorized: {service: late, default: continue}}}
services:
  late:
    key: 1
    rules:
      - when: initialDP
        after: 12s
        send: [releaseCall: {cause: 21}]
steps:
  - alice: {dial: bob}
  - wait: 20s
expect:
  - in-order:
      - {timer: Tssf, event: expired, at: 10s}
      - {kind: finding, clause: TS 23.078 4.3.5.4}
      - {party: bob, state: ringing, at: 10s}
      - {kind: finding, at: 12s}
  - never: {party: alice, state: idle}
