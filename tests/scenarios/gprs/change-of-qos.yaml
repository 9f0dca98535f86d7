# TS 23.078 6.6.1.2.
caravan: 1
title: A change of quality causes a charging report
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 9MB}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - applyChargingGPRS: {maxTransferredVolume: 9MB}
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 1MB}
  - alice: {change-qos: streaming}
expect:
  - in-order:
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 1MB, active: true, qualityOfService: {negotiated-QoS: {long-QoS-format: "025396fefe7483ffff"}}}
  - never: {kind: finding}
