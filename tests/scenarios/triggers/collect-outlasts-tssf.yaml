# TS 23.078 4.6.2.5A and 4.5.7.4.
caravan: 1
title: Tssf does not run while the caller dials
subscribers:
  bob: {msisdn: +447700900102}
lines:
  office: {number: +442079460100, to-csi: plan}
services:
  plan:
    key: 1
    rules:
      - when: initialDP
        send:
          - requestReportBCSMEvent:
              bcsmEvents:
                - eventTypeBCSM: collectedInfo
                  monitorMode: interrupted
                  numberOfDigits: 4
                  interDigitTimeout: 5s
          - collectInformation
      - when: collectedInfo
        send: [connect: {destinationRoutingAddress: bob}]
steps:
  - office: {dial: 8}
  - wait: 4s
  - office: {keys: "1"}
  - wait: 4s
  - office: {keys: "2"}
  - wait: 4s
  - office: {keys: "3"}
  - wait: 4s
  - office: {keys: "4"}
expect:
  - in-order:
      - {party: bob, state: ringing, at: 16s}
  - never: {kind: finding}
