# TS 23.078 6.
caravan: 1
title: A dialogue for one context is told of its whole life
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
                - {gPRSEventType: pdp-ContextEstablishmentAcknowledgement, monitorMode: notifyAndContinue}
                - {gPRSEventType: pdp-ContextChangeOfPosition, monitorMode: notifyAndContinue}
                - {gPRSEventType: disonnect, monitorMode: notifyAndContinue}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - alice: {move: {area: 2}}
  - alice: close-pdp
expect:
  - in-order:
      - initialDPGPRS: {gPRSEventType: pdp-ContextEstablishment, accessPointName: internet}
      - {machine: gprsSSF, point: Monitoring}
      - {point: PDP_Context_Setup}
      - eventReportGPRS: {gPRSEventType: pdp-ContextEstablishmentAcknowledgement, messageType: notification}
      - {point: PDP_Context_Established}
      - eventReportGPRS: {gPRSEventType: pdp-ContextChangeOfPosition, messageType: notification}
      - eventReportGPRS: {gPRSEventType: disonnect, messageType: notification}
      - {machine: gprsSSF, point: Idle}
  - never: entityReleasedGPRS
  - never: {kind: finding}
