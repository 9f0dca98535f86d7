# TS 23.078 6.6.1.2.
caravan: 1
title: A tariff switch divides the time of a later grant
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxElapsedTime: 1m, tariffSwitchInterval: 80s}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxElapsedTime: 1m}
steps:
  - alice: {open-pdp: internet}
  - wait: 90s
  - alice: close-pdp
expect:
  - in-order:
      - applyChargingReportGPRS: {timeGPRSIfNoTariffSwitch: 60s}
      - applyChargingReportGPRS: {timeGPRSTariffSwitchInterval: 80s, timeGPRSSinceLastTariffSwitch: 10s}
  - never: {kind: finding}
