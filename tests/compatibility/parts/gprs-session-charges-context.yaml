# TS 23.078 6.6.1.2.
caravan: 1
title: A session dialogue charges each context by its pDPID
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - requestReportGPRSEvent:
              gPRSEvent:
                - {gPRSEventType: pdp-ContextEstablishmentAcknowledgement, monitorMode: interrupted}
          - continueGPRS
      - when: pdp-ContextEstablishmentAcknowledgement
        send:
          - applyChargingGPRS: {maxTransferredVolume: 5MB, pDPID: "{{ args.pDPID }}"}
          - continueGPRS: {pDPID: "{{ args.pDPID }}"}
steps:
  - alice: {open-pdp: internet}
  - alice: {transfer: 1MB}
  - alice: {open-pdp: {apn: mms, qos: streaming}}
  - alice: {transfer: 2MB}
  - alice: close-pdp
  - alice: detach
expect:
  - in-order:
      - applyChargingReportGPRS: {pDPID: 2, volumeIfNoTariffSwitch: 2MB, active: false}
      - applyChargingReportGPRS: {pDPID: 1, volumeIfNoTariffSwitch: 1MB, active: false}
  - never: {kind: finding}
