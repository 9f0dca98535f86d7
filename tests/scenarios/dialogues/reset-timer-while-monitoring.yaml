# TS 23.078 4.6.2.20.
caravan: 1
title: Reset Timer is refused when the call does not wait
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch}
lines:
  shop: +442079460111
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: oAnswer, monitorMode: interrupted}
          - continue
          - resetTimer: {timervalue: 5s}
steps:
  - alice: {dial: shop}
  - wait: 30s
expect:
  - {count: {resetTimer.error: {error: unexpectedComponentSequence}}, times: 1}
  - never: {party: alice, state: idle}
