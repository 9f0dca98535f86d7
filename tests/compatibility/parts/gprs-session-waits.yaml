# TS 23.078 6.4.2.
caravan: 1
title: A session waits at each EDP-R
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
                - {gPRSEventType: pdp-ContextEstablishment, monitorMode: interrupted}
                - {gPRSEventType: detached, monitorMode: interrupted}
          - continueGPRS
      - when: pdp-ContextEstablishment
        send:
          - continueGPRS: {pDPID: 1}
      - when: eventReportGPRS
        send:
          - continueGPRS
steps:
  - alice: attach
  - alice: {open-pdp: internet}
  - alice: detach
expect:
  - in-order:
      - eventReportGPRS: {gPRSEventType: pdp-ContextEstablishment, messageType: request}
      - {point: PDP_Context_Established}
      - eventReportGPRS: {gPRSEventType: detached, messageType: request}
      - continueGPRS
      - {point: Detached}
  - never: {kind: finding}
