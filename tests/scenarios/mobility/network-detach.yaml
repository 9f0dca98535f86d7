# TS 23.078 9.
caravan: 1
title: A detach by the network is notified as such
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach]}, mg-csi: logic}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - requestReportGPRSEvent:
              gPRSEvent:
                - {gPRSEventType: detached, monitorMode: interrupted}
          - continueGPRS
steps:
  - alice: attach
  - logic: {send: [releaseGPRS: 7]}
expect:
  - in-order:
      - noteMM-Event: {eventMet: network-initiated-GPRS-detach}
  - never: {kind: finding}
