# TS 23.078 6.
caravan: 1
title: An end that no event reports is told by Entity Released GPRS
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
                - {gPRSEventType: pdp-ContextChangeOfPosition, monitorMode: notifyAndContinue}
          - continueGPRS
steps:
  - alice: {open-pdp: internet}
  - logic: {send: [activityTestGPRS]}
  - alice: close-pdp
expect:
  - in-order:
      - activityTestGPRS.result
      - entityReleasedGPRS
      - entityReleasedGPRS.result
  - never: {kind: finding}
