# TS 23.078 6.
caravan: 1
title: A second grant of volume is refused while the first runs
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
steps:
  - alice: {open-pdp: internet}
  - logic: {send: [applyChargingGPRS: {maxTransferredVolume: 2MB}]}
expect:
  - in-order:
      - applyChargingGPRS.error
