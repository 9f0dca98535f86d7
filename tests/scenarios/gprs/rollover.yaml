# TS 23.078 6.6.1.2.
caravan: 1
title: A volume that passes its counter is reported with a rollover
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 3GB}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxTransferredVolume: 3GB}
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 5GB}
  - alice: close-pdp
expect:
  - in-order:
      - applyChargingReportGPRS: {rO-VolumeIfNoTariffSwitch: 1, volumeIfNoTariffSwitch: 705032704B, active: false}
  - never: {kind: finding}
