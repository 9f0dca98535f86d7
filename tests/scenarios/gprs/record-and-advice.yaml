# TS 23.078 6.
caravan: 1
title: A service writes to the record and shows a tariff
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - furnishChargingInformationGPRS: "0a"
          - furnishChargingInformationGPRS: {freeFormatData: "0b", appendFreeFormatData: append}
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - sendChargingInformationGPRS: {aOCGPRS: {aOCInitial: {e1: 10}}}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - wait: 5s
  - alice: close-pdp
expect:
  - in-order:
      - {party: alice, packetTariff: {e1: 10}}
      - {kind: cdr, case: PDP, duration: 5s, freeFormatData: "0a0b"}
  - never: {kind: finding}
