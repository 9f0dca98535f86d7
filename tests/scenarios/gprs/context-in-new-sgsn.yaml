# TS 23.078 6.
caravan: 1
title: A context is settled in the old SGSN and counted afresh in the new
networks:
  fr: {country-code: 33}
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 5MB}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 1MB}
  - alice: {move: {network: fr}}
  - alice: {transfer: 2MB}
  - alice: close-pdp
expect:
  - in-order:
      - {applyChargingReportGPRS: {volumeIfNoTariffSwitch: 1MB, active: false}, from: sgsn-alice}
      - initialDPGPRS: {gPRSEventType: pdp-ContextChangeOfPosition}
      - {applyChargingReportGPRS: {volumeIfNoTariffSwitch: 2MB, active: false}, from: sgsn-fr}
  - never: {kind: finding}
