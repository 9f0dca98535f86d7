# TS 23.078 6.6.1.2.
caravan: 1
title: Volume reports add up over all grants
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 2.5MB}
  - alice: close-pdp
expect:
  - in-order:
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 1MB, active: true}
      - applyChargingReportGPRS.result
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 2MB}
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 2.5MB, active: false}
  - never: {kind: finding}
