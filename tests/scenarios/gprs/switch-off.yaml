# TS 23.078 6.
caravan: 1
title: Switching off settles the context and the session
networks:
  home: {latency: 50ms}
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
          - applyChargingGPRS: {maxTransferredVolume: 5MB}
          - continueGPRS
      - when: eventReportGPRS
        send:
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - wait: 3s
  - alice: {transfer: 1MB}
  - wait: 1s
  - alice: switch-off
  - wait: 20s
expect:
  - in-order:
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 1MB, active: false}
      - eventReportGPRS: {gPRSEventType: disonnect, messageType: request}
      - {kind: cdr, case: PDP}
      - {kind: cdr, case: GPRS}
  - never: {kind: finding}
