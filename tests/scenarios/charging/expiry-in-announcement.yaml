# TS 23.078 4.6.2.2.2.
caravan: 1
title: A period runs on during a mid-call announcement, and its expiry ends both
subscribers:
  alice: {msisdn: +447700900101, o-csi: meter}
  bob: {msisdn: +447700900102}
announcements:
  9: {text: Music, length: 20s}
services:
  meter:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents: [{eventTypeBCSM: oMidCall, monitorMode: interrupted, legID: 1}]
          - applyCharging: {maxCallPeriodDuration: 15s, releaseIfdurationExceeded: true}
          - continue
      - when: oMidCall
        send: [connectToResource, playAnnouncement: {elementaryMessageID: 9}]
steps:
  - alice: {dial: bob}
  - bob: answer
  - wait: 10s
  - alice: {keys: "1"}
  - wait: 10m
expect:
  - in-order:
      - applyChargingReport: {timeIfNoTariffSwitch: 15s, callLegReleasedAtTcpExpiry: true}
        at: 15s
      - {party: alice, state: idle, cause: 31, at: 15s}
  - in-order:
      - {party: bob, state: idle, cause: 31, at: 15s}
  - never: specializedResourceReport
  - never: {timer: Tssf, event: expired}
