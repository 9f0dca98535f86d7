# TS 23.078 6.4.2.
caravan: 1
title: A session's change of position cannot be armed as an EDP-R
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
                - {gPRSEventType: attachChangeOfPosition, monitorMode: interrupted}
      - when: requestReportGPRSEvent.error
        send:
          - continueGPRS
steps:
  - alice: attach
  - alice: {move: {area: 2}}
expect:
  - in-order:
      - requestReportGPRSEvent.error
      - {point: Attached}
  - never: eventReportGPRS
