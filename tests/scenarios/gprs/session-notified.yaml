# TS 23.078 6.4.2.
caravan: 1
title: A session dialogue is told of contexts, moves and the detach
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
                - {gPRSEventType: pdp-ContextEstablishment, monitorMode: notifyAndContinue}
                - {gPRSEventType: attachChangeOfPosition, monitorMode: notifyAndContinue}
                - {gPRSEventType: detached, monitorMode: notifyAndContinue}
          - continueGPRS
steps:
  - alice: attach
  - alice: {open-pdp: internet}
  - alice: {move: {area: 2}}
  - alice: detach
expect:
  - in-order:
      - initialDPGPRS: {gPRSEventType: attach}
      - {point: Attached}
      - eventReportGPRS: {gPRSEventType: pdp-ContextEstablishment, messageType: notification}
      - eventReportGPRS: {gPRSEventType: attachChangeOfPosition, messageType: notification}
      - eventReportGPRS: {gPRSEventType: detached, messageType: notification}
      - {point: Detached}
  - {count: initialDPGPRS, times: 1}
  - never: {kind: finding}
