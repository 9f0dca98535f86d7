# TS 23.078 6.
caravan: 1
title: A session dialogue can release one context and keep the other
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
                - {gPRSEventType: detached, monitorMode: interrupted}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - alice: {open-pdp: mms}
  - logic: {send: [releaseGPRS: {gprsCause: 26, pDPID: 1}]}
  - alice: {transfer: 1MB}
expect:
  - in-order:
      - SM-DeactivatePDPContextRequest: {id: 1}
      - IP-Packets: {id: 2}
  - never: GMM-DetachRequest
  - never: {kind: finding}
