# TS 23.078 6.
caravan: 1
title: A session cannot be granted a volume
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
      - when: applyChargingGPRS.error
        send:
          - continueGPRS
steps:
  - alice: attach
expect:
  - in-order:
      - applyChargingGPRS.error
      - {point: Attached}
