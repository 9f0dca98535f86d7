# TS 23.078 6.
caravan: 1
title: A transfer that waits for a grant is not lost in a move within the SGSN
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
                - {gPRSEventType: pdp-ContextChangeOfPosition, monitorMode: notifyAndContinue}
          - applyChargingGPRS: {maxTransferredVolume: 1MB}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 2MB}
  - alice: {move: {area: 2}}
  - logic: {send: [applyChargingGPRS: {maxTransferredVolume: 5MB}]}
  - alice: close-pdp
expect:
  - in-order:
      - eventReportGPRS: {gPRSEventType: pdp-ContextChangeOfPosition, messageType: notification}
      - applyChargingReportGPRS: {volumeIfNoTariffSwitch: 2MB, active: false}
  - never: {kind: finding}
