# TS 23.078 4.5.7.1.2 and 4.6.2.2.2. Each burst is two tones of 500ms with 300ms between them, so it
# lasts 1.3s.
caravan: 1
title: A burst list starts at its warning period and has the shape that was asked for
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - applyCharging:
              maxCallPeriodDuration: 1m
              burstList:
                warningPeriod: 10s
                numberOfBursts: 2
                burstInterval: 2s
                numberOfTonesInBurst: 2
                toneDuration: 500ms
                toneInterval: 300ms
          - continue
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 59s
expect:
  - in-order:
      - {party: alice, hears: tone, at: 50s}
      - {party: alice, hears: null, at: 51300ms}
      - {party: alice, hears: tone, at: 53300ms}
      - {party: alice, hears: null, at: 54600ms}
  - {count: {party: alice, hears: tone}, times: 2}
  - never: {party: bob, hears: tone}
