# TS 23.078 6.
caravan: 1
title: Release GPRS ends a context at its granted volume
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - requestReportGPRSEvent:
              gPRSEvent:
                - {gPRSEventType: disonnect, monitorMode: interrupted}
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - continueGPRS
      - when: {applyChargingReportGPRS: {active: true}}
        send:
          - releaseGPRS: 26
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 3MB}
expect:
  - in-order:
      - SM-DeactivatePDPContextRequest: {cause: 26}
      - {party: alice, display: failed}
  - {count: {kind: cdr, case: PDP, volume: 1MB}, times: 1}
  - never: {kind: finding}
