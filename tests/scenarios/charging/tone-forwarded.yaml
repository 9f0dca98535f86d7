# TS 23.078 4.6.2.2.2.
caravan: 1
title: A forwarded call is timed, but nobody hears its warning
subscribers:
  alice: {msisdn: +447700900101}
  bob: {msisdn: +447700900102, o-csi: meter, forward: {unconditional: carol}}
  carol: {msisdn: +447700900103}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 40s, releaseIfdurationExceeded: true, tone: true}
          - continue
steps:
  - alice: {dial: bob}
  - wait: 5s
  - carol: answer
  - wait: 1m
expect:
  - in-order:
      - {kind: finding, at: 0s}
      - applyChargingReport:
          timeIfNoTariffSwitch: 40s
          legActive: false
          callLegReleasedAtTcpExpiry: true
        from: gmsc
        at: 45s
      - {party: alice, state: idle, cause: 31, at: 45s}
  - never: {kind: party, hears: tone}
