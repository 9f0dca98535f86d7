# TS 23.078 6.
caravan: 1
title: A context ends when no grant follows a report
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
  - alice: {transfer: 2MB}
  - wait: 15s
expect:
  - in-order:
      - applyChargingReportGPRS
      - {timer: Tccd, event: expired, at: 10s}
      - {kind: cdr, volume: 1MB}
