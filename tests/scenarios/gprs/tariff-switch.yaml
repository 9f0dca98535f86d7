# TS 23.078 6.6.1.2.
caravan: 1
title: A tariff switch divides the volume
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 9MB, tariffSwitchInterval: 30s}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 1MB}
  - wait: 40s
  - alice: {transfer: 2MB}
  - alice: close-pdp
expect:
  - in-order:
      - applyChargingReportGPRS: {volumeTariffSwitchInterval: 1MB, volumeSinceLastTariffSwitch: 2MB, volumeIfNoTariffSwitch: null}
  - never: {kind: finding}
