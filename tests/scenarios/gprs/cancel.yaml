# TS 23.078 6.
caravan: 1
title: Cancel GPRS withdraws events and reports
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
steps:
  - alice: {open-pdp: internet}
  - logic: {send: [cancelGPRS]}
  - alice: {transfer: 2MB}
  - alice: close-pdp
expect:
  - in-order:
      - cancelGPRS
      - {machine: gprsSSF, point: Idle}
      - {kind: cdr, volume: 2MB}
  - never: applyChargingReportGPRS
  - never: eventReportGPRS
  - never: {kind: finding}
