# TS 23.078 4.4.2.1.1.3.
caravan: 1
title: Barring after the trigger is an exception, which ends the dialogue unreported
subscribers:
  alice: {msisdn: +447700900101, o-csi: watch, barring: [outgoing-international]}
lines:
  madrid: +34910000000
services:
  watch:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - {eventTypeBCSM: routeSelectFailure, monitorMode: interrupted}
                - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue}
          - continue
steps:
  - alice: {dial: madrid}
  - wait: 1m
expect:
  - in-order:
      - {point: O_Exception}
      - {machine: gsmSSF, point: Idle, at: 0s}
  - {count: {party: alice, state: idle, cause: 21, at: 0s}, times: 1}
  - never: eventReportBCSM
