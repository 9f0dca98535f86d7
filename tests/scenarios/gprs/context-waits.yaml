# TS 23.078 6.
caravan: 1
title: A context waits at each EDP-R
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
                - {gPRSEventType: pdp-ContextEstablishmentAcknowledgement, monitorMode: interrupted}
                - {gPRSEventType: pdp-ContextChangeOfPosition, monitorMode: interrupted}
                - {gPRSEventType: disonnect, monitorMode: interrupted}
          - continueGPRS
      - when: eventReportGPRS
        send:
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - wait: 3s
  - alice: {move: {area: 2}}
  - wait: 3s
  - alice: close-pdp
  - wait: 3s
expect:
  - in-order:
      - {machine: gprsSSF, point: Waiting_For_Instructions}
      - eventReportGPRS: {gPRSEventType: pdp-ContextEstablishmentAcknowledgement, messageType: request}
      - eventReportGPRS.result
      - {point: PDP_Context_Established}
      - eventReportGPRS: {gPRSEventType: pdp-ContextChangeOfPosition, messageType: request}
      - eventReportGPRS: {gPRSEventType: disonnect, messageType: request}
      - continueGPRS
      - {kind: cdr, case: PDP}
  - never: {kind: finding}
