# TS 23.078 6.6.1.2.
caravan: 1
title: A session is charged by time
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxElapsedTime: 1m}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxElapsedTime: 1m}
steps:
  - alice: attach
  - wait: 90s
  - alice: detach
expect:
  - in-order:
      - {applyChargingReportGPRS: {timeGPRSIfNoTariffSwitch: 60s, active: true}, at: 60s}
      - applyChargingReportGPRS: {timeGPRSIfNoTariffSwitch: 90s, active: false}
  - never: {kind: finding}
