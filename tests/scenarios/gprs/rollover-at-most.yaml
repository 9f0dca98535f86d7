# TS 23.078 6.6.1.2.
caravan: 1
title: A rollover count stays at its largest value
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 4GB}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxTransferredVolume: 4GB}
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 600GB}
  - alice: {transfer: 600GB}
  - alice: close-pdp
expect:
  - in-order:
      - applyChargingReportGPRS: {rO-VolumeIfNoTariffSwitch: 255, active: false}
