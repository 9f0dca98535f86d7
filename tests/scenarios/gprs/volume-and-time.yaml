# TS 23.078 6.6.1.2.
caravan: 1
title: Volume and time are each reported at the end
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 5MB}
          - applyChargingGPRS: {maxElapsedTime: 1m}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 1MB}
  - wait: 20s
  - alice: close-pdp
expect:
  - in-order:
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 1MB}
  - {count: {applyChargingReportGPRS: {timeGPRSIfNoTariffSwitch: 20s}}, times: 1}
  - never: {kind: finding}
