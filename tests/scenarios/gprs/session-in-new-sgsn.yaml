# TS 23.078 6.4.2.
caravan: 1
title: A session ends in the old SGSN and triggers in the new
networks:
  fr: {country-code: 33}
subscribers:
  alice: {msisdn: +447700900101, gprs-csi: {service: logic, triggers: [attach, attachChangeOfPosition]}}
services:
  logic:
    key: 1
    rules:
      - when: initialDPGPRS
        send:
          - requestReportGPRSEvent:
              gPRSEvent:
                - {gPRSEventType: detached, monitorMode: notifyAndContinue}
          - continueGPRS
steps:
  - alice: attach
  - alice: {move: {network: fr}}
expect:
  - in-order:
      - {eventReportGPRS: {gPRSEventType: detached, routeingAreaUpdate: true}, from: sgsn-alice}
      - {initialDPGPRS: {gPRSEventType: attachChangeOfPosition}, from: sgsn-fr}
  - never: {kind: finding}
