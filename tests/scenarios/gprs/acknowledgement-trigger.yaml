# TS 23.078 6.
caravan: 1
title: A context may trigger once the access point has accepted it
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [pdp-ContextEstablishmentAcknowledgement]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
expect:
  - in-order:
      - {point: PDP_Context_Setup}
      - initialDPGPRS: {gPRSEventType: pdp-ContextEstablishmentAcknowledgement}
      - {point: PDP_Context_Established}
  - never: {kind: finding}
