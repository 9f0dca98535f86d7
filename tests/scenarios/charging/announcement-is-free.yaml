# TS 23.078 4.6.1.2.2.
caravan: 1
title: An announcement before the call does not use up the call's period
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
          - applyCharging: {maxCallPeriodDuration: 10s, releaseIfdurationExceeded: true}
          - connectToResource
          - playAnnouncement: {elementaryMessageID: 9}
      - when: specializedResourceReport
        send: [disconnectForwardConnection, continue]
steps:
  - alice: {dial: bob}
  - wait: 25s
  - bob: answer
  - wait: 20s
expect:
  - in-order:
      - applyChargingReport: {timeIfNoTariffSwitch: 10s, callLegReleasedAtTcpExpiry: true}
        at: 35s
  - {count: applyChargingReport, times: 1}
