# TS 23.078 4.4.5.1.
caravan: 1
title: Calls in one switch keep their own dialogues and timers
subscribers:
  alice: {msisdn: +447700900101, msc: town, o-csi: meter}
  bob: {msisdn: +447700900102, msc: town}
  carol: {msisdn: +447700900103, msc: town, o-csi: meter}
lines:
  shop: +442079460111
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging: {maxCallPeriodDuration: 20s, releaseIfdurationExceeded: true}
          - continue
steps:
  - alice: {dial: bob}
  - carol: {dial: shop}
  - shop: answer
  - wait: 5s
  - bob: answer
  - wait: 1m
expect:
  - in-order:
      - {party: carol, state: talking, with: [shop]}
      - {party: alice, state: talking, with: [bob]}
      - {party: carol, state: idle, at: 20s}
      - {party: alice, state: idle, at: 25s}
  - {count: {applyChargingReport: {timeIfNoTariffSwitch: 20s}, from: msc-town}, times: 2}
