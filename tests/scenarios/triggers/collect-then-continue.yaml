# TS 23.078 4.6.2.5A.
caravan: 1
title: Continue after the report routes the call on all its digits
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
                - {eventTypeBCSM: collectedInfo, monitorMode: interrupted, numberOfDigits: 3}
          - collectInformation
      - when: collectedInfo
        send: [continue]
steps:
  - office: {dial: +447700900}
  - wait: 2s
  - office: {keys: "102"}
expect:
  - in-order:
      - {eventReportBCSM: {calledPartyNumber: bob}, at: 2s}
      - {party: bob, state: ringing, at: 2s}
